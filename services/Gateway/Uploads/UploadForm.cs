using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Uploads;

internal enum UploadMode
{
    /// <summary>The file's sales take the place of its products' earlier uploads.</summary>
    Replace,

    /// <summary>The file's figures join the history, and replace only those of the same store and period.</summary>
    Add,
}

/// <summary>The parts and fields of <c>POST /api/uploads</c>.</summary>
internal sealed class UploadForm
{
    public const string Usage = "Send a multipart form, as with: curl -F sales=@sales.csv -F settings=@settings.json URL";

    private static readonly string[] Parts =
        ["sales", "settings", "inStock", "terms", "stock", "openOrders", "drivers", "forecast", "receipts"];

    private readonly IFormCollection form;

    private UploadForm(IFormCollection form) => this.form = form;

    /// <summary>Null if the form does not say, which is to replace.</summary>
    public UploadMode? Mode => Text("mode") switch
    {
        null => null,
        "add" => UploadMode.Add,
        "replace" => UploadMode.Replace,
        var other => throw new InvalidInputException("mode", $"must be add or replace, but is \"{other}\"."),
    };

    public IReadOnlyList<string> FileNames =>
        [.. form.Files.Where(file => file.Name != "settings").Select(file => file.FileName)];

    public static async Task<UploadForm> ReadAsync(HttpRequest request)
    {
        var form = await request.ReadFilesAsync(Usage);
        var parts = form.Files.CountBy(file => file.Name);
        if (parts.FirstOrDefault(part => part.Value > 1 || !Parts.Contains(part.Key)).Key is { } stray)
        {
            throw new InvalidInputException(
                stray, $"is not expected here. Send at most one file each as {string.Join(", ", Parts)}.");
        }
        return new UploadForm(form);
    }

    /// <summary>Runs a step that reads a part, and names that part in its fault.</summary>
    public static T Blaming<T>(string part, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException fault)
        {
            throw Unreadable(part, fault);
        }
    }

    public static RefusalException Unreadable(string part, InvalidInputException fault) =>
        new(StatusCodes.Status400BadRequest, "unreadable", fault.Message, part);

    public IFormFile? File(string part) => form.Files[part];

    public string? Text(string field) => form[field] switch
    {
        [] or [""] => null,
        [var text] => text,
        _ => throw new InvalidInputException(field, "is given more than once."),
    };

    public bool? Flag(string field) => Text(field) is not { } text ? null
        : bool.TryParse(text, out var flag) ? flag
        : throw new InvalidInputException(field, $"must be true or false, but is \"{text}\".");

    /// <summary>When the stock was counted.</summary>
    public DateTimeOffset AsOf(DateTimeOffset now) =>
        Text("asOf") is { } time ? EventReader.ReadPastTime(time, "asOf", now) : now;

    /// <summary>Null if there is no such part.</summary>
    /// <param name="read">Is given the file and its name.</param>
    public T? Read<T>(string part, Func<Stream, string, T> read)
        where T : class
    {
        if (File(part) is not { } file)
            return null;
        using var stream = file.OpenReadStream();
        return Blaming(part, () => read(stream, file.FileName));
    }
}
