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

        Table = TableFinder.Read(stream, options, sales, cells => StockColumns.IsHeader(cells, listsStock)) ?? throw NoHeader("");
        Columns = new StockColumns(Table, listsStock);
        StockRole[] needed = listsStock ? [StockRole.OnHand, StockRole.Available] : [StockRole.OnOrder, StockRole.Outstanding, StockRole.Shipped];
        if (needed.All(one => Columns[one] is null))
            throw NoHeader(Table.HeaderPlace);
        if (Columns[StockRole.From] is { } source && Columns[StockRole.Location] is null && options.Location is null)
        {
            throw new InvalidInputException(
                Table.HeaderPlace,
                $"says under {CellText.Quote(source.Name)} where goods come from, but not where they go. "
                + $"Name that column as {options.ColumnAdvice("location", "…")}, or the one place as {options.Advice("location", "\"…\"")}.");
        }

        Table.Filter([.. Columns.All(StockRole.Product), .. Columns.All(StockRole.Location)]);
        (ids, figures) = (new StockIds(Table, Columns), new StockFigures(Table, Columns));
        Rows = Read();
    }

    public NamedTable Table { get; }

    public StockColumns Columns { get; }

    public List<StockRow> Rows { get; }

    /// <summary>The first of its notes.</summary>
    public string Summary => $"Rows of {(Columns.ListsStock ? "stock" : "open orders")} read: {Rows.Count:N0}. {Columns.Describe()}";

    /// <summary>Figures under a header that is not recognised may be reserved stock, or open orders that would be ordered a second time.</summary>
    /// <param name="needsOpenOrders">Whether no other file holds the open orders.</param>
    public void CheckUnknownFigures(bool needsOpenOrders)
    {
        var unknown = Columns.Unused.Where(column => !StockNames.IsHarmless(column.Header) && column.HoldsNumbers && !IsRowNumber(column)
            && StatusWords.KindOf(column.Header) != StatusColumn.CancelMark && Table.HasFigures(column)).ToList();
        if (unknown is not [var first, ..])
            return;
        var ignore = Table.Options.IgnoreAdvice(unknown.Select(column => column.Name));
        if (needsOpenOrders && Columns[StockRole.OnOrder] is null && Columns[StockRole.Outstanding] is null && !Columns.IsNamed(StockRole.OnOrder))
        {
            throw new InvalidInputException(
                "",
                $"has no column headed \"on order\", and {CellText.Quote(first.Name)} holds numbers. If those are the open orders, rename it, "
                + $"or set {Table.Options.ColumnAdvice("onOrder", first.Name)} in the settings. Otherwise set {ignore}, or use --open-orders.");
        }

        Table.Warn(
            $"The numbers under {CellText.List(unknown.Select(column => column.Name))} are not used. If they change "
            + $"{(Columns.ListsStock ? "what can be sold" : "what is still to come")}, give them a role under {Table.Options.Section}.columns; if not, set {ignore}.");
    }

    private static bool IsRowNumber(ColumnSample column) => column.Index == 0 && CellText.Key(column.Header) is "" or "unnamed0";

    private static bool IsTotal(string? text) => ColumnNames.IsTotal(text ?? "") && CellText.Key(text!) is not ("all" or "alle");

    private List<StockRow> Read()
    {
        var statuses = new StockStatuses(Table, Columns);
        var rows = Table.Rows.Select(ReadRow).OfType<StockRow>().Select(statuses.Apply).ToList();
        if (Table.Rows.Count() - rows.Count is > 0 and var passedOver)
            Table.Note($"Rows passed over as totals or notes: {passedOver:N0}.");
        statuses.Report();
        ids.RequireNoHiddenId(rows);
        if (Columns.ListsStock)
        {
            rows = new RepeatedCounts(Table, Columns).Latest(rows);
            WarnOfExpiry(rows);
        }

        WarnOfDuplicateOrders(rows);
        NoteOddities(rows.ConvertAll(row => row.Line));
        return StockDates.WithDue(Table, Columns[StockRole.Due], rows);
    }

    /// <returns>Null for a total, a note, or the headers again, as a printed report has them on each page.</returns>
    private StockRow? ReadRow(int row)
    {
        var (product, location) = (ids.Product(row), ids.Location(row));
        var lacksId = product == "" || location == "";
        var isAlone = product is null || location is null;
        var hasNoQuantity = Columns.Figures.All(column => Table.Text(row, column) == column.Header)
            || ((lacksId || (location is null && Table.Columns.Count(column => Table.Text(row, column).Length > 0) == 1))
                && Columns.Figures.All(column => CellNumber.IsBlank(Table.Text(row, column))));
        if (hasNoQuantity || IsTotal(location) || ((lacksId || isAlone) && IsTotal(product)))
            return null;
        if (lacksId)
        {
            return Table.Options.EmptyIds == EmptyIds.Skip ? null : throw new InvalidInputException(
                Table.PlaceOf(row),
                $"has a quantity but no {(location == "" ? "location" : "product")}. Fill it in or, if the row is a total, remove it. "
                + $"If it belongs to the row above, as in a pivot table, set {Table.Options.Advice("emptyIds", "\"repeat\"")} in the settings.");
        }

        return figures.Read(row, product, location ?? "");
    }

    private void WarnOfExpiry(List<StockRow> rows)
    {
        if (Columns.Unused.FirstOrDefault(column => StockNames.IsExpiry(column.Header) && column.HoldsDates) is not { } column)
            return;
        var ignore = $"If they can be sold, set {Table.Options.IgnoreAdvice([column.Name])} in the settings.";
        try
        {
            var (dates, today) = (StockDates.Read(Table, column, rows), Table.Sales.Today ?? DateOnly.FromDateTime(DateTime.Now));
            if (rows.Find(row => row.Line.OnHand > 0 && dates.GetValueOrDefault(Table.Text(row.Index, column)).Date < today) is { } old)
                Table.Warn($"Lots past their {CellText.Quote(column.Name)} are counted, the first at {Table.PlaceOf(old.Index)}. Remove their rows. {ignore}");
        }
        catch (InvalidInputException)
        {
            Table.Warn($"The dates under {CellText.Quote(column.Name)} cannot be read, so lots that have expired are counted. {ignore}");
        }
    }

    /// <summary>Without an order's number, two equal rows may well be two orders.</summary>
    private void WarnOfDuplicateOrders(List<StockRow> rows)
    {
        if (!Columns.Unused.Any(column => ColumnNames.IsReceipt(column.Header) || CellText.Words(column.Header) is ["po", ..] or ["purchase", "order", ..]))
            return;
        var same = rows.Where(row => row.Line.OnOrder > 0)
            .GroupBy(row => string.Join('\n', Table.Columns.Select(column => Table.Text(row.Index, column))))
            .FirstOrDefault(group => group.Count() > 1);
        if (same?.ToList() is [var first, var second, ..])
            Table.Warn($"The order at {Table.PlaceOf(second.Index)} equals that at {Table.PlaceOf(first.Index)} in every cell, and both are counted. If it is a duplicate, remove it.");
    }

    private void NoteOddities(List<StockLine> lines)
    {
        if (lines.Count - lines.DistinctBy(line => (line.Product, line.Location)).Count() is > 0 and var repeated)
            Table.Note($"Rows added to another for the same product and location: {repeated:N0}.");
        if (lines.Count(line => line.OnHand < 0) is > 0 and var negative)
            Table.Note($"Rows with negative stock, which in a store is taken to be backordered: {negative:N0}.");
        if (lines.Count(line => !double.IsInteger(line.OnHand ?? 0) || !double.IsInteger(line.OnOrder) || !double.IsInteger(line.Backorders)) is > 0 and var fractional)
            Table.Note($"Rows with a part of a unit: {fractional:N0}. Each location's total is rounded down to whole units.");
    }
}
