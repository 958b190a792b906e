using SupplyChain.Inventory;

namespace SupplyChain.Files.Json;

/// <summary>The fields of one object in a user's JSON.</summary>
public sealed class JsonFields
{
    private readonly JsonField owner;
    private readonly OrderedDictionary<string, JsonField> fields;

    internal JsonFields(JsonField owner, OrderedDictionary<string, JsonField> fields) => (this.owner, this.fields) = (owner, fields);

    /// <summary>The names, in the file's order.</summary>
    public IEnumerable<string> Names => fields.Keys;

    /// <summary>A field that must be there.</summary>
    public JsonField this[string name] => Optional(name) ?? throw Missing(name);

    /// <summary>A field that may be left out. One that is written as null is not left out: reading it is an error.</summary>
    public JsonField? Optional(string name) => fields.GetValueOrDefault(name);

    public bool Has(string name) => fields.ContainsKey(name);

    /// <inheritdoc cref="JsonField.Build"/>
    internal T Build<T>(Func<T> construct) => owner.Build(construct);

    /// <param name="advice">A sentence on what to do.</param>
    public InvalidInputException Missing(string name, string? advice = null) => new(owner.PathOf(name), $"is missing. {advice}".TrimEnd());

    /// <summary>Refuses any other field, and suggests the nearest known name.</summary>
    public JsonFields Only(params IReadOnlyList<string> known)
    {
        if (Names.FirstOrDefault(name => !known.Contains(name)) is not { } unknown)
            return this;
        throw fields[unknown].Error(Spelling.Nearest(unknown, known) is { } nearest
            ? $"is not a known field. Did you mean \"{nearest}\"?"
            : $"is not a known field. The fields here are: {string.Join(", ", known)}.");
    }
}
