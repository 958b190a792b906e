using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Receipts;

/// <summary>Past orders with the dates on which they were placed and received, from which lead times are measured.</summary>
public sealed class ReceiptsFile
{
    /// <summary>The longest lead time that daily sales can be planned with.</summary>
    private const int MostDays = 364;

    private static readonly HashSet<string> StillOpen = CellText.Set("open pending outstanding notyet notreceived offen");

    private readonly NamedTable table;
    private readonly ReceiptColumns columns;

    private ReceiptsFile(NamedTable table) => (this.table, columns) = (table, new ReceiptColumns(table));

    /// <param name="name">The file's name, for messages.</param>
    /// <param name="history">The sales, for their products and their kind of period.</param>
    /// <exception cref="InvalidInputException">A column is missing, or a row's dates cannot be right.</exception>
    public static ReceiptsReading Read(Stream stream, string name, PlanSettings settings, SalesHistory history)
    {
        try
        {
            var table = TableFinder.Read(stream, settings.ReceiptsOptions, settings.Sales, ReceiptColumns.IsHeader)
                ?? throw new InvalidInputException(
                    "", "has no header such as: Supplier, Product, Ordered on, Received on. Name the columns in the "
                    + $"settings, as in {settings.ReceiptsOptions.ColumnAdvice("orderedOn", "…")}.");
            var lines = new ReceiptsFile(table).Lines(history);
            return new ReceiptsReading(name, lines, table.NotesOn(name));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    private List<Receipt> Lines(SalesHistory history)
    {
        table.Filter([.. new[] { columns.Supplier, columns.Product, columns.OrderNumber }.OfType<ColumnSample>()]);
        columns.Explain();
        var rows = table.Rows.Where(IsOrder).ToList();
        var dates = table.Settle(Labels(rows), PeriodText.UnitIn(columns.OrderedOn.Header));
        var points = dates.Labels.Zip(dates.Points).ToDictionary(date => date.First.Text, date => date.Second);
        int? Point(int row, ColumnSample column) => DateIn(row, column) is { } text ? points[text] : null;
        var daysEach = dates.IsNumbered ? DaysInPeriod(dates, history) : 1;
        var today = dates.IsNumbered ? int.MaxValue : table.Sales.Now.DayNumber;

        var ids = new SalesIds(history, table.Sales);
        var (lines, open, tooLong) = (new List<Receipt>(), 0, new List<int>());
        foreach (var row in rows)
        {
            if (Point(row, columns.ReceivedOn) is not { } received || received > today)
                open++;
            else if (LineOf(row, Point(row, columns.OrderedOn), received, daysEach, ids) is { Days: <= MostDays } line)
                lines.Add(line);
            else
                tooLong.Add(row);
        }

        if (open > 0)
            table.Note($"Rows left out because they have not been received yet: {open:N0}.");
        if (tooLong is [var first, ..])
        {
            table.Warn($"Rows left out because they took more than {MostDays} days: {tooLong.Count:N0}, first at "
                + $"{table.PlaceOf(first)}.");
        }

        return lines;
    }

    private Receipt LineOf(int row, int? ordered, int received, double daysEach, SalesIds ids)
    {
        if (ordered is null)
        {
            throw new InvalidInputException(
                table.PlaceOf(row, columns.OrderedOn),
                "is empty, though the order was received. Fill it in, or remove the row.");
        }

        if (received < ordered)
        {
            var placed = CellText.Quote(table.Text(row, columns.OrderedOn));
            throw table.Fault(
                row, columns.ReceivedOn, $"is before the order was placed, on {placed}. Correct one of the two.");
        }

        var (supplier, product) = (IdIn(row, columns.Supplier), ids.Product(IdIn(row, columns.Product)));
        if (supplier is null && product is null)
        {
            throw new InvalidInputException(
                table.PlaceOf(row),
                "names neither a supplier nor a product. If an empty cell stands for the one above, set "
                + $"{table.Options.Advice("emptyIds", "\"repeat\"")} in the settings.");
        }

        var isSold = product is not null && ids.Has(product, null);
        var days = Math.Round((received - ordered.Value) * daysEach, 2);
        return new Receipt(supplier, product, isSold, IdIn(row, columns.OrderNumber), ordered.Value, days);
    }

    /// <summary>Totals have no dates, and a report may repeat its header on every page.</summary>
    private bool IsOrder(int row) => table.Text(row, columns.OrderedOn) != columns.OrderedOn.Header
        && (DateIn(row, columns.OrderedOn) ?? DateIn(row, columns.ReceivedOn)) is not null;

    private List<PeriodLabel> Labels(List<int> rows) => table.Labels(
        from row in rows
        from column in new[] { columns.OrderedOn, columns.ReceivedOn }
        let text = DateIn(row, column)
        where text is not null
        select (row, column, text));

    private string? DateIn(int row, ColumnSample column) =>
        IdIn(row, column) is { } text && !CellNumber.IsBlank(text) && !StillOpen.Contains(CellText.Key(text))
            ? text
            : null;

    private string? IdIn(int row, ColumnSample? column) =>
        table.Id(row, column) is var text && CellNumber.IsNone(text) ? null : text;

    private double DaysInPeriod(PeriodColumn numbers, SalesHistory history)
    {
        if (history.Periods is [var first, ..] && PeriodCalendar.AsDate(first) is not null)
        {
            throw numbers.Labels[0].Fault(
                "is a number, but the sales have dates. If the column holds quantities, name the one with the dates in the "
                + $"settings, as in {table.Options.ColumnAdvice("orderedOn", "…")}.");
        }

        return PlanClock.DaysIn(numbers.Unit ?? table.Sales.Period ?? throw numbers.Labels[0].Fault(
            "is a period's number, but the length of a period is not known. Set \"period\" in the settings."));
    }
}
