using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>The rows of one file of stock or of open orders.</summary>
internal sealed class StockTable
{
    private readonly NamedTable table;
    private readonly StockColumns columns;
    private readonly StockRole quantityRole;
    private readonly Dictionary<string, DueDate> dues;

    /// <param name="quantityRole">Whether the file lists stock or open orders.</param>
    public StockTable(Stream stream, StockRole quantityRole, SalesFileOptions options)
    {
        var wanted = quantityRole == StockRole.OnHand ? "\"location\", \"on hand\" and \"on order\"" : "\"location\" and \"quantity\"";
        table = NamedTable.Read(
                stream,
                isHeader: cells => new StockColumns(cells, quantityRole).IsHeader,
                StockColumns.HoldsQuantities,
                remedy: "Write the quantities without thousands separators, or save the file as xlsx.")
            ?? throw new InvalidInputException("", $"needs columns headed \"product\", {wanted}.");
        this.quantityRole = quantityRole;
        columns = new StockColumns(table.Headers, quantityRole);
        columns.RequireDistinct(table.HeaderPlace);
        dues = ReadDues(options);
    }

    private IEnumerable<int> Rows => Enumerable.Range(0, table.Count);

    /// <summary>Open orders under a heading that is not recognised would be ordered a second time.</summary>
    public void RequireOpenOrders()
    {
        if (columns[StockRole.OnOrder].Count > 0
            || columns.Unused.Where(column => Rows.Any(row => CellNumber.Parse(table.Text(row, column)).IsNumber)).ToList() is not [var numeric, ..])
        {
            return;
        }
        throw new InvalidInputException(
            "",
            $"has no column headed \"on order\", and {CellText.Quote(table.Headers[numeric])} holds numbers. "
            + "If those are the open orders, rename it. Otherwise add an \"on order\" column, which may be empty, or use --open-orders.");
    }

    public StockCount Read()
    {
        var lines = Rows.Select(ReadLine).OfType<StockLine>().ToList();
        return new StockCount(lines, [.. Notes(lines)]);
    }

    private static bool IsTotal(string? text) =>
        CellText.Words(text ?? "") is ["total" or "totals" or "subtotal" or "sum"] or ["grand" or "sub", "total"];

    /// <returns>Null for a total, a note, or the headings again, as a printed report has them on each page.</returns>
    private StockLine? ReadLine(int row)
    {
        var product = columns[StockRole.Product] is [var productColumn] ? table.Text(row, productColumn) : null;
        var location = columns[StockRole.Location] is [var locationColumn] ? table.Text(row, locationColumn) : null;
        var lacksId = product == "" || location == "";
        var hasNoQuantity = columns.Quantities.All(column => table.Text(row, column) == table.Headers[column])
            || (lacksId && columns.Quantities.All(column => CellNumber.IsBlank(table.Text(row, column))));
        if (hasNoQuantity || IsTotal(location) || (lacksId && IsTotal(product)))
            return null;
        if (lacksId)
            throw new InvalidInputException(table.PlaceOf(row), $"has a quantity but no {(location == "" ? "location" : "product")}. Fill it in or, if the row is a total, remove it.");

        var onHand = columns[StockRole.OnHand] is [var onHandColumn] ? table.Number(row, onHandColumn) : null;
        return new StockLine(product, location ?? "", onHand, Outstanding(row, StockRole.OnOrder), Outstanding(row, StockRole.Backorders))
        {
            Due = columns[StockRole.Due] is [var due] && dues.TryGetValue(table.Text(row, due), out var date) ? date : null,
        };
    }

    private Dictionary<string, DueDate> ReadDues(SalesFileOptions options)
    {
        if (columns[StockRole.Due] is not [var column])
            return [];
        var labels = Rows.DistinctBy(row => table.Text(row, column))
            .Where(row => !CellNumber.IsBlank(table.Text(row, column)) && table.Text(row, column) != table.Headers[column])
            .Select(row => new PeriodLabel(
                table.Text(row, column),
                table.PlaceOf(row),
                PeriodText.Parse(table.Text(row, column)) ?? throw table.Fault(row, column, "is not a date.")))
            .ToList();
        var periods = new PeriodColumn(labels, null, options);
        return labels.Zip(periods.Points).ToDictionary(
            due => due.First.Text,
            due => periods.IsNumbered ? new DueDate(null, due.Second) : new DueDate(DateOnly.FromDayNumber(due.Second), null));
    }

    // A dash is how spreadsheets show none, but "#N/A" or "unknown" is not known to be none.
    private double Outstanding(int row, StockRole role) => columns[role].Sum(column => table.Number(row, column) switch
    {
        >= 0 and var units => units,
        null when table.Text(row, column) is "" or "-" or "–" or "—" => 0,
        null => throw table.Fault(row, column, "is not a number. Leave the cell empty if there are none."),
        _ => throw table.Fault(row, column, "must not be negative."),
    });

    private IEnumerable<string> Notes(List<StockLine> lines)
    {
        yield return $"Rows of {(quantityRole == StockRole.OnHand ? "stock" : "open orders")} read: {lines.Count:N0}. {columns.Describe()}";
        if (table.Count > lines.Count)
            yield return $"Rows passed over as totals or notes: {table.Count - lines.Count:N0}.";
        if (lines.Count - lines.DistinctBy(line => (line.Product, line.Location)).Count() is > 0 and var repeated)
            yield return $"Rows added to another for the same product and location: {repeated:N0}.";
        if (lines.Count(line => line.OnHand < 0) is > 0 and var negative)
            yield return $"Rows with negative stock, which in a store is taken to be backordered: {negative:N0}.";
        if (lines.Count(line => !double.IsInteger(line.OnHand ?? 0) || !double.IsInteger(line.OnOrder) || !double.IsInteger(line.Backorders)) is > 0 and var fractional)
            yield return $"Rows with a part of a unit: {fractional:N0}. Each location's total is rounded down to whole units.";
    }
}
