using System.Globalization;
using System.Text.RegularExpressions;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>
/// Several rows for one shelf add up if they are its bins or lots. If they are counts at several times, the latest
/// stands.
/// </summary>
internal sealed partial class RepeatedCounts(NamedTable table, StockColumns columns)
{
    private readonly List<ColumnSample> bins = [.. columns.Unused.Where(column => StockNames.IsBin(column.Header))];

    private readonly List<ColumnSample> parts =
    [
        .. columns.Unused.Where(
            column => StockNames.IsLot(column.Header) || StockNames.Place(StockRole.Unsellable, column.Header) >= 0),
        .. columns.All(StockRole.Status), .. columns.All(StockRole.Unit),
    ];

    private readonly ColumnSample? clock =
        columns.Unused.FirstOrDefault(column => CellText.Key(column.Header) is "time" or "counttime");

    public List<StockRow> Latest(List<StockRow> rows)
    {
        if (rows.DistinctBy(row => row.Shelf).Count() == rows.Count)
            return rows;
        var latest = columns[StockRole.Date] is { } date ? WithoutEarlierCounts(rows, date) : rows;
        var twice = latest.Where(row => row.Line.OnHand is not (null or 0))
            .GroupBy(row => (row.Shelf, Texts(row, [.. bins, .. parts, columns[StockRole.Date]])))
            .FirstOrDefault(same => same.Count() > 1);
        if (twice?.ToList() is [var first, var second, ..] && !columns.IsNamed(StockRole.Date))
        {
            table.Warn(
                $"The stock at {table.PlaceOf(second.Index)} is added to that at {table.PlaceOf(first.Index)}, of the "
                + "same product and location. If it is a second count, remove the first, or give each its date. If such "
                + $"rows add up, set {table.Options.ColumnAdvice("date", "")}.");
        }

        return latest;
    }

    [GeneratedRegex(@"\d{1,2}:\d\d(:\d\d)?( ?[AP]M)?", RegexOptions.IgnoreCase)]
    private static partial Regex TimeOfDay();

    private List<StockRow> WithoutEarlierCounts(List<StockRow> rows, ColumnSample date)
    {
        var shelves = rows.GroupBy(row => (row.Shelf, Texts(row, bins)))
            .Where(shelf => shelf.DistinctBy(row => Texts(row, [date, clock])).Count() > 1).ToList();
        if (shelves.Count == 0)
            return rows;
        if (!columns.IsNamed(StockRole.Date) && AreMovements(rows))
        {
            table.Warn(
                "The rows look like movements of stock, so they are added up whatever their "
                + $"{CellText.Quote(date.Name)}. If they are counts, of which the latest stands, set "
                + $"{table.Options.ColumnAdvice("date", date.Name)} in the settings.");
            return rows;
        }

        var days = StockDates.Read(table, date, rows);
        double Moment(StockRow row) => days.TryGetValue(table.Text(row.Index, date), out var day)
            ? (day.Date?.DayNumber ?? day.PeriodNumber!.Value) + TimeOf(Texts(row, [date, clock]))
            : throw table.Fault(row.Index, date,
                "is not a date, so it is not known which of this product's counts is the latest. Fill it in.");

        var replaced = shelves.SelectMany(shelf => Replaced([.. shelf.Where(row => row.Line.OnHand is not null)], Moment))
            .ToHashSet();
        var outcome = $"Rows that are earlier counts by their {CellText.Quote(date.Name)}, and give way to the latest: "
            + $"{replaced.Count:N0}.";
        if (replaced.Count > 0 && columns.IsNamed(StockRole.Date))
            table.Note(outcome);
        else if (replaced.Count > 0)
            table.Warn($"{outcome} To add them up instead, set {table.Options.ColumnAdvice("date", "")} in the settings.");
        return rows.FindAll(row => !replaced.Contains(row));
    }

    /// <summary>
    /// Once any part of a shelf is counted again, all of that earlier count is past. Lots that only came on different
    /// days are not.
    /// </summary>
    private IEnumerable<StockRow> Replaced(List<StockRow> shelf, Func<StockRow, double> moment)
    {
        var lots = parts.FindAll(part => StockNames.IsLot(part.Header));
        var past = shelf.GroupBy(row => Texts(row, lots), moment)
            .SelectMany(part => part.Distinct().OrderDescending().Skip(1)).ToHashSet();
        return shelf.Where(row => past.Contains(moment(row)));
    }

    private bool AreMovements(List<StockRow> rows) =>
        columns[StockRole.OnHand] is { } quantity && StockNames.IsPlainQuantity(quantity.Header)
        && (4 * rows.Count(row => row.Line.OnHand < 0) >= rows.Count
            || columns.Unused.Any(
                column => StatusWords.KindOf(column.Header) == StatusColumn.Type && column.Values.Any(StatusWords.IsSale)));

    private static double TimeOf(string text) =>
        TimeOnly.TryParse(TimeOfDay().Match(text).Value, CultureInfo.InvariantCulture, out var time)
            ? time.ToTimeSpan().TotalDays
            : 0;

    private string Texts(StockRow row, IEnumerable<ColumnSample?> some) =>
        string.Join('\n', some.Select(column => table.Text(row.Index, column)));
}
