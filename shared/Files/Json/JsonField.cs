using System.Text.Json;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Json;

/// <summary>A value in a user's JSON, with its place. Asking for the wrong type, or finding null, is an error that names the place.</summary>
public sealed class JsonField
{
    private readonly JsonElement value;

    internal JsonField(JsonElement value, string path) => (this.value, Path) = (value, path);

    /// <summary>Such as <c>stores[2].holdingCost</c>; empty for the whole document.</summary>
    public string Path { get; }

    public JsonValueKind Kind => value.ValueKind;

    /// <summary>This object without the fields that are null.</summary>
    public JsonField WithoutNulls()
    {
        var fields = AnyFields();
        var given = fields.Names.Where(name => fields[name].Kind != JsonValueKind.Null);
        var values = given.ToDictionary(name => name, name => fields[name].value);
        return new JsonField(JsonSerializer.SerializeToElement(values), Path);
    }

    /// <summary>A finite number.</summary>
    public double Number()
    {
        if (Kind != JsonValueKind.Number)
            throw Expected(Kind == JsonValueKind.String && Text().Any(char.IsAsciiDigit) ? "a number, written without quotes" : "a number");
        return value.TryGetDouble(out var number) && double.IsFinite(number) ? number : throw Expected("a finite number");
    }

    /// <summary>A whole number, which may be written as <c>3.0</c> or <c>1e3</c>.</summary>
    public int WholeNumber()
    {
        var number = Number();
        if (!double.IsInteger(number))
            throw Expected("a whole number");
        return Math.Abs(number) <= int.MaxValue ? (int)number : throw Error($"is far beyond the limit, at {Shown}.");
    }

    public bool Flag() => Kind is JsonValueKind.True or JsonValueKind.False ? value.GetBoolean() : throw Expected("true or false");

    public string Text() => Kind == JsonValueKind.String ? Decoded(() => value.GetString()!) : throw Expected("text in quotes");

    /// <summary>Text, or a number exactly as it was typed.</summary>
    public string Id() => Kind == JsonValueKind.Number ? value.GetRawText() : Text();

    /// <summary>One of the given words, in any letter case and with or without hyphens. Returns it as it is given here.</summary>
    public string Choice(params IReadOnlyList<string> choices)
    {
        var typed = Kind == JsonValueKind.String ? Text() : "";
        if (choices.FirstOrDefault(choice => Spelling.Bare(choice) == Spelling.Bare(typed)) is { } chosen)
            return chosen;
        throw Error($"must be one of {string.Join(", ", choices.Select(choice => $"\"{choice}\""))}, but is {Shown}.{Spelling.Hint(typed, choices)}");
    }

    /// <summary>One of an enum's names, in camel case.</summary>
    public T Choice<T>()
        where T : struct, Enum =>
        Enum.Parse<T>(Choice([.. Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName)]), ignoreCase: true);

    public IEnumerable<JsonField> Items() => Kind == JsonValueKind.Array
        ? value.EnumerateArray().Select((item, index) => new JsonField(item, $"{Path}[{index}]"))
        : throw Expected("a list in [ ]");

    /// <summary>An object that may hold only the given fields.</summary>
    public JsonFields Fields(params IReadOnlyList<string> known) => AnyFields().Only(known);

    /// <summary>An object whose unknown fields are ignored, as in an event.</summary>
    public JsonFields AnyFields()
    {
        if (Kind != JsonValueKind.Object)
            throw Expected("an object in { }");
        var fields = new OrderedDictionary<string, JsonField>();
        foreach (var property in value.EnumerateObject())
        {
            var name = Decoded(() => property.Name);
            var field = new JsonField(property.Value, PathOf(name));
            if (!fields.TryAdd(name, field))
                throw field.Error("is given twice. Keep one of the two.");
        }
        return new JsonFields(this, fields);
    }

    public InvalidInputException Error(string cause) => new(Path, cause);

    /// <summary>Runs a constructor that checks its own arguments, and places its faults inside this field. Read the arguments first.</summary>
    public T Build<T>(Func<T> construct)
    {
        try
        {
            return construct();
        }
        catch (InvalidInputException fault)
        {
            throw fault.Within(Path);
        }
    }

    internal static string Shorten(string text) => text.Length <= 60 ? text : $"{text[..60]}…";

    internal string PathOf(string name) => Path.Length == 0 ? Shorten(name) : $"{Path}.{Shorten(name)}";

    private string Shown => Kind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        _ => Shorten(value.GetRawText()),
    };

    private InvalidInputException Expected(string what) => Error($"must be {what}, but is {Shown}.");

    private string Decoded(Func<string> decode)
    {
        try
        {
            return decode();
        }
        catch (InvalidOperationException)
        {
            throw Error("holds a \\u escape that is only half of a character.");
        }
    }
}
