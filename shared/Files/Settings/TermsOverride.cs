using SupplyChain.Files.Json;

namespace SupplyChain.Files.Settings;

/// <summary>Terms for one product, one store, or one product in one store.</summary>
/// <param name="Stores">For the stores that it matches.</param>
/// <param name="Warehouse">For the warehouse's stock of the product.</param>
/// <param name="Place">Where the user wrote it.</param>
internal sealed record TermsOverride(string? Product, string? Store, GivenTerms Stores, GivenTerms Warehouse, string Place)
{
    /// <summary>A label of the product, such as its category.</summary>
    public string? Group { get; init; }

    /// <summary>The product's supplier. One that the settings do not list is only a label.</summary>
    public string? Supplier { get; init; }

    /// <summary>The product's own record, for whichever location buys it.</summary>
    public PastLeadTimes? Past { get; init; }

    public GivenLife Life { get; init; } = GivenLife.None;

    /// <summary>Where the user wrote one of its fields. Only a place in JSON ends in a bracket.</summary>
    public string PlaceOf(string field) => Place.EndsWith(']') ? $"{Place}.{field}" : $"{Place}, {field}";
}
