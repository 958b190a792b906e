using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>The period of each row of a table: in one column, in a year and its parts, or from one column until another.</summary>
internal sealed class RowPeriods
{
    private readonly NamedTable table;
    private readonly List<ColumnSample> parts;

    /// <param name="free">The columns that have no role yet. Those that are taken here are removed.</param>
    public RowPeriods(NamedTable table, List<ColumnSample> free)
    {
        this.table = table;
        var candidates = free.FindAll(column => column.HoldsPeriods);
        var start = candidates.Find(column => DriverNames.IsStart(column.Header));
        var end = candidates.Find(column => column != start && DriverNames.IsEnd(column.Header));
        var period = table.Named("period")?.FirstOrDefault() ?? (end is null ? null : start) ?? Likeliest(candidates) ?? start
            ?? throw new InvalidInputException(
                table.HeaderPlace, $"has no column of periods. Name it in the settings, as {table.Options.ColumnAdvice("period", "…")}.");
        var isSpan = end != period && (period == start || table.Named("period") is not null || end?.HoldsDates == true);
        Until = table.Named("until") is { } named ? named.FirstOrDefault() : isSpan ? end : null;
        parts = Until is null ? WithYear(period, candidates) : [period];
        free.RemoveAll(column => parts.Contains(column) || column == Until);
    }

    public ColumnSample Column => parts[^1];

    public ColumnSample? Until { get; }

    public string InWords => Until is null
        ? $"Period: {CellText.List(parts.Select(column => column.Name))}."
        : $"From {CellText.Quote(Column.Name)} until {CellText.Quote(Until.Name)}, both included.";

    public static bool IsHeading(string cell) =>
        ColumnNames.Rank(ColumnRole.Period, cell) >= ColumnNames.WholeName
        || (CellText.Words(cell).Count <= 3 && !cell.Any(char.IsDigit) && (DriverNames.IsStart(cell) || CellText.Words(cell).Contains("date")));

    /// <summary>Places labels on the calendar of the sales, and returns each one's span by its text.</summary>
    public static Dictionary<string, PeriodSpan> Place(NamedTable table, List<PeriodLabel> labels, string header, SalesHistory sales)
    {
        var column = table.Settle(labels, PeriodText.UnitIn(header));
        if (column.Order is { } order)
            table.Note($"Dates are read with the {DateOrders.InWords(order)}.");
        var places = new PeriodPlaces(sales);
        var spans = new Dictionary<string, PeriodSpan>();
        foreach (var (index, label) in labels.Index())
        {
            spans[label.Text] = PeriodSpan.Of(column, index, header, sales);
            places.Require(spans[label.Text].From, label.Place);
        }

        return spans;
    }

    /// <summary>The rows that hold figures, each with its span. Repeated headers, totals and lines of notes are passed over.</summary>
    public List<(int Row, PeriodSpan Span)> Read(RowIds ids, SalesHistory sales)
    {
        var rows = table.Rows.Where(row => !IsPassedOver(row) && !ids.IsTotal(row)).ToList();
        if (rows.Count == 0)
            throw new InvalidInputException(table.HeaderPlace, "has no rows below its header.");
        var starts = rows.ConvertAll(row => (row, Column, Text: Start(row)));
        var ends = Until is null ? starts : rows.ConvertAll(row => (row, Column: Until, Text: Filled(row, Until)));

        // "Week start" and "Week end" say in full what they span.
        var spans = Place(table, table.Labels(starts.Concat(ends)), Until is null ? Column.Header : "", sales);
        var read = rows.Select((row, index) => (Row: row, Span: new PeriodSpan(spans[starts[index].Text].From, spans[ends[index].Text].Until))).ToList();
        foreach (var (row, span) in read.Where(each => Until is not null && PeriodSpan.IsBefore(each.Span.Until, each.Span.From)))
            throw table.Fault(row, Until!, $"is before the start, {span.From}. Correct one of the two.");
        return read;
    }

    private ColumnSample? Likeliest(List<ColumnSample> candidates)
    {
        // Beside a date, a week's number is the period only if the sales go by it.
        var ofSales = ColumnSample.Find(candidates, table.Sales.Columns.Period ?? "");
        bool IsDated(ColumnSample column) => column.HoldsDates && (!column.HoldsNumbers || column.Rank(ColumnRole.Period) > 0);
        return (ofSales is { Header.Length: > 0 } ? ofSales : null) ?? candidates
            .Where(column => IsDated(column) || column.Rank(ColumnRole.Period) >= ColumnNames.WholeName)
            .MaxBy(column => (IsDated(column), column.Rank(ColumnRole.Period)));
    }

    private static List<ColumnSample> WithYear(ColumnSample period, List<ColumnSample> candidates)
    {
        ColumnSample? Part(PeriodLength unit) => candidates.Find(column => PeriodText.UnitIn(column.Header) == unit && !column.HoldsDates);
        if (period.HoldsDates || candidates.Find(column => column != period && ColumnNames.IsYear(column.Header)) is not { } year)
            return [period];
        if (Part(PeriodLength.Month) is { } month && Part(PeriodLength.Day) == period)
            return [year, month, period];
        return period.Values.All(value => PeriodText.Parse(value) is not { First: > 53 }) ? [year, period] : [period];
    }

    private bool IsPassedOver(int row)
    {
        var text = table.Text(row, Column);
        if (text.Length > 0 && char.IsAsciiDigit(text[0]))
            return false;
        var filled = table.Columns.Select(column => table.Text(row, column)).Where(cell => cell.Length > 0).ToList();
        if (filled.Count < 2 && PeriodText.Parse(text) is null)
        {
            table.Warn($"{table.PlaceOf(row)} has no period, and is passed over.");
            return true;
        }

        return text == Column.Header || (PeriodText.Parse(text) is null && ColumnNames.IsTotal(filled[0]));
    }

    private string Start(int row) => string.Join(' ', parts.Select(column => Filled(row, column)));

    private string Filled(int row, ColumnSample column) => table.Id(row, column) is { Length: > 0 } text
        ? text
        : throw new InvalidInputException(
            table.PlaceOf(row, column),
            column == Until ? "is empty. Write the last day or period for which the row holds." : "is empty. Write the row's period.");
}
