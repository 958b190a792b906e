using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>
/// Names each row's product as the sales name it: by its code, or else its name, and with its size where an item has
/// several.
/// </summary>
internal sealed class StockIds
{
    private readonly NamedTable table;
    private readonly StockColumns columns;
    private readonly HashSet<string> split;

    public StockIds(NamedTable table, StockColumns columns)
    {
        (this.table, this.columns) = (table, columns);
        split = columns.All(StockRole.Variant).Count == 0 ? [] : [.. table.Rows.Where(MayHaveVariants)
            .GroupBy(row => (Item: Item(row), Location(row)), row => DetailNames.VariantId("", Variant(row)))
            .Where(
                variants => variants.Where(variant => variant.Length > 0).Distinct(
                    StringComparer.OrdinalIgnoreCase).Count() > 1)
            .Select(variants => variants.Key.Item)];
        if (split.Count > 0 && !columns.IsNamed(StockRole.Variant))
        {
            table.Warn(
                $"{CellText.Quote(split.First())} comes in several kinds under "
                + $"{CellText.List(columns.All(StockRole.Variant).Select(column => column.Name))}, and each is read as a "
                + $"product of its own. To sum them, set {table.Options.ColumnAdvice("variant", "")} in the settings.");
        }
    }

    /// <summary>Null in a file with no product column.</summary>
    public string? Product(int row) => columns[StockRole.Product] is null ? null
        : Item(row) is var item && split.Contains(item) && MayHaveVariants(row) ? DetailNames.VariantId(item, Variant(row))
        : item;

    /// <summary>Null where neither a column nor the settings give it.</summary>
    public string? Location(int row) =>
        columns[StockRole.Location] is { } column && (column.Values.Count > 0 || table.Id(row, column).Length > 0)
        ? table.Id(row, column)
        : table.Options.Location;

    /// <summary>Refuses rows that would be added up although a column under an unknown header tells them apart.</summary>
    public void RequireNoHiddenId(List<StockRow> rows)
    {
        var lacking = new[] { StockRole.Location, StockRole.Product }.Where(
            role => columns[role] is null && !columns.IsNamed(role)).ToList();
        if (lacking is not [var role, ..] || (role == StockRole.Location && table.Options.Location is not null)
            || !columns.ListsStock)
        {
            return;
        }

        var shelves = rows.GroupBy(row => row.Shelf).ToList();
        var hidden = columns.Unused.FirstOrDefault(
            column => column.MayBeId && !StockNames.IsBin(column.Header) && !StockNames.IsLot(column.Header)
            && shelves.Exists(shelf => shelf.DistinctBy(row => table.Text(row.Index, column)).Count() > 1));
        if (hidden is null)
            return;
        var field = StockColumns.FieldOf(role);
        throw new InvalidInputException(
            table.HeaderPlace,
            $"no header names a {field}, yet rows that would be added up differ in {CellText.Quote(hidden.Name)}. If "
            + $"that is the {field}, set {table.Options.ColumnAdvice(field, hidden.Name)} in the settings; to add them "
            + "up, set it to \"\".");
    }

    private string Item(int row) =>
        table.Id(row, columns[StockRole.Product]) is { Length: > 0 } code ? code : table.Id(row, columns.ProductName);

    private IEnumerable<string> Variant(int row) =>
        columns.All(StockRole.Variant).Select(column => table.Text(row, column));

    private bool MayHaveVariants(int row) => columns[StockRole.Product] is { } product
        && (columns.IsNamed(StockRole.Variant) || !DetailNames.IsSku(product.Header) || table.Text(row, product) is "");
}
