using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>The period of each row of a table: in one column, in a year and its parts, or as a span.</summary>
internal sealed class RowPeriods
{
    private readonly NamedTable table;
    private readonly List<ColumnSample> parts;

    /// <param name="free">The columns that have no role yet. Those that are taken here are removed.</param>
    public RowPeriods(NamedTable table, List<ColumnSample> free)
    {
        this.table = table;
        if (!table.Rows.Any())
            throw NoRows();
        var candidates = free.FindAll(column => column.HoldsPeriods);
        var edges = candidates.FindAll(column => !IsFlag(column));
        var start = edges.Find(column => DriverNames.IsStart(column.Header) && !DriverNames.IsEnd(column.Header));
        var end = edges.Find(column => DriverNames.IsEnd(column.Header));
        var period = table.Named("period")?.FirstOrDefault()
            ?? (end is null ? null : start)
            ?? Likeliest(candidates)
            ?? start
            ?? throw new InvalidInputException(
                table.HeaderPlace,
                $"has no column of periods. Name it in the settings, as {table.Options.ColumnAdvice("period", "…")}.");

        // Beside a plain date, "Week ending" only says which week that is in.
        var isSpan = end is not null && end != period && (period == start || PeriodText.UnitIn(end.Header) is null);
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
        || DriverNames.IsStart(cell)
        || CellText.Words(cell) is [_, "date"] or ["date", _, ..];

    /// <summary>A column of 0 and 1, such as "Month end", is a driver however it is headed.</summary>
    public static bool IsFlag(ColumnSample column) =>
        column.Values.All(value => value is "0" or "1" || DriverColumns.Mark(value) is not null);

    /// <summary>Places labels on the calendar of the sales, and returns each one's span by its text.</summary>
    public static Dictionary<string, PeriodSpan> Place(
        NamedTable table, List<PeriodLabel> labels, string header, SalesHistory sales)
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

    /// <summary>The rows with their spans. Repeated headers, totals and lines of notes are passed over.</summary>
    /// <param name="isPriceList">Whether a row with a start and no end holds for good.</param>
    public List<(int Row, PeriodSpan Span)> Read(RowIds ids, SalesHistory sales, bool isPriceList = false)
    {
        var rows = table.Rows.Where(row => !IsPassedOver(row) && !ids.IsTotal(row)).ToList();
        if (rows.Count == 0)
            throw NoRows();
        var mayBeOpen = isPriceList && (Until is not null || DriverNames.IsOpenStart(Column.Header));
        bool IsOpen(int row) => mayBeOpen && table.Text(row, Until) is "";
        if (rows.Exists(IsOpen))
            table.Note("A price with no end holds until the next one starts.");

        // "Week start" and "Week end" say in full what they span.
        var starts = rows.Select(row => (row, Column, Start(row)));
        var ends = rows.Where(row => Until is not null && !IsOpen(row)).Select(row => (row, Until!, Filled(row, Until!)));
        var spans = Place(table, table.Labels(starts.Concat(ends)), Until is null ? Column.Header : "", sales);
        return rows.ConvertAll(row => (row, SpanOf(row)));

        PeriodSpan SpanOf(int row)
        {
            var start = spans[Start(row)];
            if (IsOpen(row))
                return start.WithoutEnd();
            if (Until is null)
                return start;
            var span = start with { Until = spans[table.Text(row, Until)].Until };
            return PeriodSpan.IsBefore(span.Until, span.From)
                ? throw table.Fault(row, Until, $"is before the start, {span.From}. Correct one of the two.")
                : span;
        }
    }

    private InvalidInputException NoRows() => new(table.HeaderPlace, "has no rows below its header.");

    /// <summary>Beside a date, a week's number is the period only if the sales go by it.</summary>
    private ColumnSample? Likeliest(List<ColumnSample> candidates)
    {
        static bool IsDated(ColumnSample column) =>
            column.HoldsDates && (!column.HoldsNumbers || column.Rank(ColumnRole.Period) > 0);

        var ofSales = table.Sales.Columns.Period is { Length: > 0 } name ? ColumnSample.Find(candidates, name) : null;
        return ofSales ?? candidates
            .Where(column => IsDated(column) || column.Rank(ColumnRole.Period) >= ColumnNames.WholeName)
            .MaxBy(column => (IsDated(column), column.Rank(ColumnRole.Period)));
    }

    private static List<ColumnSample> WithYear(ColumnSample period, List<ColumnSample> candidates)
    {
        ColumnSample? Part(PeriodLength unit) =>
            candidates.Find(column => PeriodText.UnitIn(column.Header) == unit && !column.HoldsDates);
        var year = candidates.Find(column => column != period && ColumnNames.IsYear(column.Header));
        if (period.HoldsDates || year is null)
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

    private string Start(int row) =>
        parts is [var only] ? Filled(row, only) : string.Join(' ', parts.Select(column => Filled(row, column)));

    private string Filled(int row, ColumnSample column) => table.Id(row, column) is { Length: > 0 } text
        ? text
        : throw new InvalidInputException(
            table.PlaceOf(row, column),
            $"is empty. Write {(column == Until ? "the last day or period for which it holds" : "the row's period")}.");
}
