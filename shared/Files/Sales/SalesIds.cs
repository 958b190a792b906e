using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales;

/// <summary>The products and stores of a history, for settings and other files to be matched with.</summary>
internal sealed class SalesIds
{
    private readonly HashSet<(string Product, string Store)> pairs;
    private readonly IdMatcher? looseProducts;
    private readonly IdMatcher? looseStores;

    public SalesIds(SalesHistory history, SalesFileOptions options)
    {
        pairs = [.. history.Products.SelectMany(product => product.Stores, (product, store) => (product.Id, store.Id))];
        Products = [.. history.Products.Select(product => product.Id)];
        Stores = [.. pairs.Select(pair => pair.Store)];
        if (options.IgnoreIdCase != false)
            (looseProducts, looseStores) = (new IdMatcher([.. Products]), new IdMatcher([.. Stores]));
    }

    public HashSet<string> Products { get; }

    public HashSet<string> Stores { get; }

    /// <summary>As the sales spell it, where only the letter case differs. Otherwise as typed.</summary>
    public string? Product(string? typed) => typed is null ? null : looseProducts?.Find(typed) ?? typed;

    /// <inheritdoc cref="Product"/>
    public string? Store(string? typed) => typed is null ? null : looseStores?.Find(typed) ?? typed;

    /// <summary>Whether the sales have these. Null stands for all.</summary>
    public bool Has(string? product, string? store) => (product, store) switch
    {
        (not null, not null) => pairs.Contains((product, store)),
        (not null, null) => Products.Contains(product),
        _ => store is null || Stores.Contains(store),
    };

    /// <summary>Says why <see cref="Has"/> is false, and suggests the nearest id.</summary>
    public string WhyNot(string? product, string? store) =>
        !Has(product, null) ? Unknown("product", product!, Products)
        : !Has(null, store) ? Unknown("store", store!, Stores)
        : $"the store {CellText.Quote(store)} does not sell {CellText.Quote(product)}.";

    public static string Unknown(string kind, string id, IEnumerable<string> known) =>
        $"the sales have no {kind} {CellText.Quote(id)}."
        + (Spelling.Nearest(id, known) is { } nearest ? $" Did you mean {CellText.Quote(nearest)}?" : "");
}
