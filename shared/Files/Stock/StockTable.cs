using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>The rows of one file of stock or of open orders.</summary>
internal sealed class StockTable
{
    private readonly StockIds ids;
    private readonly StockFigures figures;

    public StockTable(Stream stream, bool listsStock, TableOptions options, SalesFileOptions sales)
    {
        var (quantity, role) = listsStock ? ("on hand", "onHand") : ("quantity", "onOrder");
        InvalidInputException NoHeader(string place) => new(
            place,
            $"needs columns headed \"product\", \"location\" and \"{quantity}\". "
            + $"Name other headers in the settings, such as {options.ColumnAdvice(role, "…")}.");

        Table = TableFinder.Read(stream, options, sales, cells => StockColumns.IsHeader(cells, listsStock))
            ?? throw NoHeader("");
        Columns = new StockColumns(Table, listsStock);
        StockRole[] needed = listsStock
            ? [StockRole.OnHand, StockRole.Available]
            : [StockRole.OnOrder, StockRole.Outstanding, StockRole.Shipped];
        if (needed.All(one => Columns[one] is null))
            throw NoHeader(Table.HeaderPlace);
        if (Columns[StockRole.From] is { } source && Columns[StockRole.Location] is null && options.Location is null)
        {
            throw new InvalidInputException(
                Table.HeaderPlace,
                $"says under {CellText.Quote(source.Name)} where goods come from, but not where they go. Name that "
                + $"column as {options.ColumnAdvice("location", "…")}, or the one place as "
                + $"{options.Advice("location", "\"…\"")}.");
        }

        Table.Filter([.. Columns.All(StockRole.Product), .. Columns.All(StockRole.Location)]);
        (ids, figures) = (new StockIds(Table, Columns), new StockFigures(Table, Columns));
        Rows = Read();
    }

    public NamedTable Table { get; }

    public StockColumns Columns { get; }

    public List<StockRow> Rows { get; }

    /// <summary>The first of its notes.</summary>
    public string Summary =>
        $"Rows of {(Columns.ListsStock ? "stock" : "open orders")} read: {Rows.Count:N0}. {Columns.Describe()}";

    /// <summary>"All" may be a shop's name for all that it has.</summary>
    private static bool IsTotal(string? text) =>
        text is not null && ColumnNames.IsTotal(text) && CellText.Key(text) is not ("all" or "alle");

    private List<StockRow> Read()
    {
        var statuses = new StockStatuses(Table, Columns);
        var rows = Table.Rows.Select(ReadRow).OfType<StockRow>().Select(statuses.Apply).ToList();
        if (Table.Rows.Count() - rows.Count is > 0 and var passedOver)
            Table.Note($"Rows passed over as totals or notes: {passedOver:N0}.");
        statuses.Report();
        ids.RequireNoHiddenId(rows);
        if (Columns.ListsStock)
            rows = new RepeatedCounts(Table, Columns).Latest(rows);
        return StockDates.WithDue(Table, Columns[StockRole.Due], rows);
    }

    /// <returns>Null for a total, a note, or the headers again, as a printed report has them on each page.</returns>
    private StockRow? ReadRow(int row)
    {
        var (product, location) = (ids.Product(row), ids.Location(row));
        var lacksId = product == "" || location == "";
        var isHeader = Columns.Figures.All(column => Table.Text(row, column) == column.Header);
        if (isHeader || IsNote(row, lacksId, hasLocations: location is not null) || IsTotalRow(row, product, location))
            return null;
        if (lacksId)
        {
            return Table.Options.EmptyIds == EmptyIds.Skip ? null : throw new InvalidInputException(
                Table.PlaceOf(row),
                $"has a quantity but no {(location == "" ? "location" : "product")}. Fill it in or, if the row is a "
                + "total, remove it. If it belongs to the row above, as in a pivot table, set "
                + $"{Table.Options.Advice("emptyIds", "\"repeat\"")} in the settings.");
        }

        return figures.Read(row, product, location ?? "");
    }

    /// <summary>A product may be named "Total", but then it has a location.</summary>
    private bool IsTotalRow(int row, string? product, string? location) =>
        IsTotal(location)
        || (location is null && IsTotal(product))
        || ((product is "" || location is "") && Table.Columns.Any(column => IsTotal(Table.Text(row, column))));

    private bool IsNote(int row, bool lacksId, bool hasLocations) =>
        Columns.Figures.All(column => CellNumber.IsBlank(Table.Text(row, column)))
        && (lacksId || (!hasLocations && Table.Columns.Count(column => Table.Text(row, column).Length > 0) == 1));
}
