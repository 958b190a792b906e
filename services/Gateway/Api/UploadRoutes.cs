using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http.Features;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Api;

internal static class UploadRoutes
{
    private const string Usage = "Send a multipart form, as with: curl -F sales=@sales.csv -F settings=@settings.json URL";

    public static void MapUploadRoutes(this IEndpointRouteBuilder uploads) => uploads.MapPost("", UploadAsync)
        .WithSummary("Define every product of a sales file.")
        .Reads<UploadShape>("multipart/form-data")
        .Produces<Uploaded>(StatusCodes.Status202Accepted);

    private static async Task<IResult> UploadAsync(HttpRequest request, SalesUploads uploads, CancellationToken cancellation)
    {
        var form = await ReadFormAsync(request, cancellation);
        var settings = Part(form, "settings", (stream, name) => JsonInput.Read(stream, SettingsJson.Read, name))
            ?? (form["settings"] is [{ } text] ? JsonInput.Parse(text, SettingsJson.Read) : throw new InvalidInputException("settings", $"is missing. {Usage}"));
        RequireSent(form, settings.TermsFile, "termsFile", "terms");
        RequireSent(form, settings.InStockFile, "inStockFile", "inStock");

        var sales = Part(form, "sales", (stream, name) => SalesFile.Read(stream, settings.Sales, name, cancellation: cancellation))
            ?? throw new InvalidInputException("sales", $"is missing. {Usage}");
        sales = Part(form, "inStock", (stream, name) => InStockFile.Mark(sales, stream, name, cancellation: cancellation)) ?? sales;
        settings = settings with { Sales = sales.Understood.Options };
        settings = Part(form, "terms", (stream, name) => TermsSheet.AddTo(settings, stream, name)) ?? settings;
        settings = settings.MatchedTo(sales.History);
        var understood = sales.Understood with { Notes = [.. sales.Understood.Notes, .. settings.CheckAgainst(sales.History)] };

        var result = await uploads.DefineAsync(sales.History, settings, cancellation);
        return Results.Accepted(value: new Uploaded(result.Products, result.Skipped, SettingsJson.Write(understood)));
    }

    private static async Task<IFormCollection> ReadFormAsync(HttpRequest request, CancellationToken cancellation)
    {
        if (!request.HasFormContentType)
            throw new BadHttpRequestException(Usage, StatusCodes.Status415UnsupportedMediaType);
        request.LimitBody(GatewayLimits.UploadBytes);
        try
        {
            var form = await request.ReadFormAsync(new FormOptions { MultipartBodyLengthLimit = GatewayLimits.UploadBytes, ValueCountLimit = 16 }, cancellation);
            var parts = form.Files.CountBy(file => file.Name);
            return parts.FirstOrDefault(part => part.Value > 1 || part.Key is not ("sales" or "settings" or "inStock" or "terms")).Key is { } stray
                ? throw new InvalidInputException(stray, "is not expected here. Send at most one file each as sales, settings, inStock and terms.")
                : form;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InvalidInputException("", $"The form cannot be read: {fault.Message.Trim()} {Usage}");
        }
    }

    /// <summary>A path in the settings means something on the sender's machine only, so it is never opened here.</summary>
    private static void RequireSent(IFormCollection form, string? path, string setting, string part)
    {
        if (path is not null && form.Files[part] is null)
            throw new InvalidInputException(setting, $"names a file that was not sent. Add it to the form as \"{part}\".", "settings");
    }

    private static T? Part<T>(IFormCollection form, string part, Func<Stream, string, T> read)
        where T : class
    {
        if (form.Files[part] is not { } file)
            return null;
        using var stream = file.OpenReadStream();
        return read(stream, file.FileName);
    }

    /// <param name="Understood">How the sales file was read.</param>
    internal sealed record Uploaded(IReadOnlyList<string> Products, IReadOnlyList<SkippedProduct> Skipped, JsonObject Understood);
}
