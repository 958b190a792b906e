using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>The product and the store of each row of a table in which an empty cell stands for all.</summary>
internal sealed class RowIds
{
    private readonly NamedTable table;
    private readonly SalesIds known;
    private readonly Dictionary<(string, string), (string? Product, string? Store)> matched = [];

    /// <param name="free">The columns that have no role yet. Those that are taken here are removed.</param>
    public RowIds(NamedTable table, List<ColumnSample> free, SalesHistory sales)
    {
        (this.table, known) = (table, new SalesIds(sales, table.Sales));
        Product = Take(free, "product", ColumnRole.Product, text => known.Has(known.Product(text), null));
        Store = Take(free, "store", ColumnRole.Store, text => known.Has(null, known.Store(text)));
        table.Filter([.. new[] { Product, Store }.OfType<ColumnSample>()]);
        foreach (var group in free.Where(column => DriverNames.IsGrouping(column.Header)))
            RefuseRowsFor(group);
    }

    public ColumnSample? Product { get; }

    public ColumnSample? Store { get; }

    /// <summary>The columns that were taken, as sentences.</summary>
    public string InWords =>
        (Product is null ? "No column of products." : $"Product: {CellText.Quote(Product.Name)}.")
        + (Store is null ? " No column of stores." : $" Store: {CellText.Quote(Store.Name)}.");

    /// <summary>As the sales spell them. Null stands for all.</summary>
    public (string? Product, string? Store) Of(int row)
    {
        var typed = (Product: table.Id(row, Product), Store: table.Id(row, Store));
        if (matched.TryGetValue(typed, out var ids))
            return ids;
        var (product, store) = (known.Product(typed.Product)!, known.Store(typed.Store)!);
        return matched[typed] = (
            MeansAll(product) && !known.Has(product, null) ? null : product,
            MeansAll(store) && !known.Has(null, store) ? null : store);
    }

    /// <summary>Whether the row sums others, as "Total" says.</summary>
    public bool IsTotal(int row) => Of(row) is var (product, store)
        && ((product is not null && !known.Has(product, null) && ColumnNames.IsTotal(product))
            || (store is not null && !known.Has(null, store) && ColumnNames.IsTotal(store)));

    /// <summary>Warns of rows for what the sales do not have, and refuses a table that has no others.</summary>
    public void CheckAgainstSales(IReadOnlyList<int> rows)
    {
        var idle = rows.Where(row => Of(row) is var (product, store) && !known.Has(product, store)).ToList();
        if (idle.Count == 0 || known.Products.Count == 0)
            return;
        var (firstProduct, firstStore) = Of(idle[0]);
        var why = known.WhyNot(firstProduct, firstStore);
        if (idle.Count == rows.Count)
        {
            throw new InvalidInputException(
                table.PlaceOf(idle[0]), $"{why} No other row matches the sales either. Use their ids.");
        }

        table.Warn($"Rows that match nothing: {idle.Count:N0}. The first is {table.PlaceOf(idle[0])}: {why}");
    }

    private static bool MeansAll(string text) =>
        text is "*"
        || CellNumber.IsNone(text)
        || (ColumnNames.IsTotal(text) && CellText.Words(text)[0].StartsWith("all", StringComparison.Ordinal));

    /// <summary>By the settings, by its header, or else by holding the ids of the sales.</summary>
    private ColumnSample? Take(List<ColumnSample> free, string field, ColumnRole role, Func<string, bool> isKnown)
    {
        bool HoldsIds(ColumnSample column) =>
            column.Values.Count > 0 && 2 * column.Values.Count(isKnown) > column.Values.Count;
        var column = table.Named(field) is { } named
            ? named.FirstOrDefault()
            : Prefer(table.Likeliest(free, role, field, ColumnNames.WholeName));
        free.RemoveAll(other => other == column);
        return column;

        // Of a code and a name, the sales may go by either. Small numbers pass for ids by chance, so they need a header.
        ColumnSample? Prefer(ColumnSample? byHeader) => byHeader is not null && HoldsIds(byHeader)
            ? byHeader
            : free.Find(other => HoldsIds(other) && (other.Rank(role) > 0 || !other.HoldsNumbers)) ?? byHeader;
    }

    /// <summary>A row for a category or a region would otherwise pass for one that holds everywhere.</summary>
    private void RefuseRowsFor(ColumnSample group)
    {
        var isPlace = CellText.Words(group.Header).Any(word => word is "region" or "country" or "state" or "city");
        var (kind, ids) = isPlace ? ("store", Store) : ("product", Product);
        foreach (var row in table.Rows.Where(row => table.Text(row, ids) is "" && !MeansAll(table.Text(row, group))))
        {
            var cause = $"is not a {kind}, and a row holds for one {kind} or for all. Give each {kind} a row. If the row "
                + $"is for all, set {table.Options.IgnoreAdvice([group.Name])} in the settings.";
            throw table.Fault(row, group, cause);
        }
    }
}
