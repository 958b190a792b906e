using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>The rows below the headings of a stock file.</summary>
/// <param name="quantityRole">Whether the file lists stock or open orders.</param>
internal sealed class StockTable(TableFile file, Sheet sheet, long headerLine, StockColumns columns, StockRole quantityRole)
{
    private const int RowsBeforeHeader = 50;
    private const int MostRows = 5_000_000;

    public static StockTable Find(TableFile file, StockRole quantityRole)
    {
        var widest = Array.Empty<string>();
        List<(Sheet Sheet, StockTable Table)> found = [];
        foreach (var sheet in file.Sheets.Where(sheet => !sheet.Hidden))
        {
            using var row = file.Read(sheet);
            for (var read = 0; read < RowsBeforeHeader && row.Read(); read++)
            {
                var cells = row.ToArray();
                widest = cells.Length > widest.Length ? cells : widest;
                if (new StockColumns(cells, quantityRole) is not { IsHeader: true } columns)
                    continue;
                columns.RequireDistinct(row.Place);
                found.Add((sheet, new StockTable(file, sheet, row.Line, columns, quantityRole)));
                break;
            }
        }

        var quantity = quantityRole == StockRole.OnHand ? "\"on hand\" and \"on order\"" : "and \"quantity\"";
        return found switch
        {
            [var only] => only.Table,
            [] => throw new InvalidInputException("", $"needs columns headed \"product\", \"location\", {quantity}, but has {(widest.Length > 0 ? CellText.List(widest) : "no rows")}."),
            _ => throw new InvalidInputException("", $"the sheets {CellText.List(found.Select(each => each.Sheet.Name))} could each be the list. Save the right one as a file of its own."),
        };
    }

    /// <summary>Open orders under a heading that is not recognised would be ordered a second time.</summary>
    public void RequireOpenOrders()
    {
        if (columns[StockRole.OnOrder].Count > 0)
            return;
        var unused = columns.Unused.ToList();
        foreach (var row in Rows())
        {
            foreach (var column in unused.Where(column => CellNumber.Parse(row[column]).IsNumber))
            {
                throw new InvalidInputException(
                    "",
                    $"has no column headed \"on order\", and {CellText.Quote(columns.Headings[column])} holds numbers. "
                    + "If those are the open orders, rename it. Otherwise add an \"on order\" column, which may be empty, or use --open-orders.");
            }
        }
    }

    public StockCount Read()
    {
        var mark = SettleDecimalMark();
        List<StockLine> lines = [];
        var passedOver = 0;
        foreach (var row in Rows())
        {
            if (ReadLine(row, mark) is { } line)
                lines.Add(line);
            else
                passedOver++;
            if (lines.Count > MostRows)
                throw new InvalidInputException(row.Place, $"is past the limit of {MostRows:N0} rows.");
        }
        return new StockCount(lines, [.. Notes(lines, passedOver)]);
    }

    /// <summary>The same reader at each row in turn, without the headings, which printed reports repeat.</summary>
    private IEnumerable<RowReader> Rows()
    {
        var location = columns[StockRole.Location][0];
        var quantity = columns[quantityRole][0];
        using var row = file.Read(sheet);
        while (row.Read())
        {
            if (row.Line > headerLine && !(row[location].SequenceEqual(columns.Headings[location]) && row[quantity].SequenceEqual(columns.Headings[quantity])))
                yield return row;
        }
    }

    private DecimalMark? SettleDecimalMark()
    {
        var evidence = new DecimalMarkEvidence();
        var quantities = columns.Quantities.ToList();
        foreach (var row in Rows())
        {
            foreach (var column in quantities)
                evidence.Add(CellNumber.Parse(row[column], row.IsNumber(column)), row, column);
        }
        return evidence.Settle(file is TextTable { Separator: ',' }, [], "Write the quantities without thousands separators, or save the file as xlsx.");
    }

    /// <returns>Null for a total or a note.</returns>
    private StockLine? ReadLine(RowReader row, DecimalMark? mark)
    {
        var product = columns[StockRole.Product] is [var productColumn] ? CellText.Clean(row[productColumn]) : null;
        var location = CellText.Clean(row[columns[StockRole.Location][0]]);
        var lacksId = product == "" || location == "";
        if (IsTotal(location) || (lacksId && (IsTotal(product ?? "") || columns.Quantities.All(column => CellNumber.IsBlank(row[column])))))
            return null;
        if (lacksId)
            throw new InvalidInputException(row.Place, $"has a quantity but no {(location == "" ? "location" : "product")}. Fill it in or, if the row is a total, remove it.");
        if (row.Count > columns.Headings.Count && CellNumber.Parse(row[columns.Headings.Count]).IsNumber)
            throw new InvalidInputException(row.Place, "has more cells than there are headings. Is a number or a name with a comma missing its quotes?");

        double? Sum(StockRole role) => columns[role].Select(column => Quantity(row, column, role, mark)).Aggregate((double?)null, (sum, next) => sum + next ?? sum ?? next);
        return new StockLine(product, location, Sum(StockRole.OnHand), Sum(StockRole.OnOrder) ?? 0, Sum(StockRole.Backorders) ?? 0);
    }

    private double? Quantity(RowReader row, int column, StockRole role, DecimalMark? mark)
    {
        // A dash is how spreadsheets show none, but "#N/A" or "unknown" among the open orders is not known to be none.
        if (role == StockRole.OnHand ? CellNumber.IsBlank(row[column]) : row[column] is "" or "-" or "–" or "—")
            return null;
        var value = CellNumber.Parse(row[column], row.IsNumber(column)) is var number && number.IsAmbiguous ? number.Value(mark) : number.Value(null);
        if (value >= 0 || (value < 0 && role == StockRole.OnHand))
            return value;
        throw new InvalidInputException(
            $"{row.Place}, column {CellText.Quote(columns.Headings[column])}",
            $"must {(value < 0 ? "not be negative" : "be a number")}, but is {CellText.Quote(row[column])}.");
    }

    private static bool IsTotal(string text) => CellText.Words(text) is ["total" or "totals" or "subtotal" or "sum"] or ["grand" or "sub", "total"];

    private IEnumerable<string> Notes(List<StockLine> lines, int passedOver)
    {
        yield return $"Read {lines.Count:N0} rows of {(quantityRole == StockRole.OnHand ? "stock" : "open orders")} from {file.Description}: {columns.Describe()}.";
        if (passedOver > 0)
            yield return $"Rows passed over as totals or notes: {passedOver:N0}.";
        if (lines.Count - lines.DistinctBy(line => (line.Product, line.Location)).Count() is > 0 and var repeated)
            yield return $"Rows added to another for the same product and location: {repeated:N0}.";
        if (lines.Count(line => line.OnHand < 0) is > 0 and var negative)
            yield return $"Rows with negative stock, which in a store is taken to be backordered: {negative:N0}.";
        if (lines.Count(line => !double.IsInteger(line.OnHand ?? 0) || !double.IsInteger(line.OnOrder) || !double.IsInteger(line.Backorders)) is > 0 and var fractional)
            yield return $"Rows with a part of a unit: {fractional:N0}. Each location's total is rounded down to whole units.";
    }
}
