using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>Says how the periods of a table of drivers lie to those of the sales.</summary>
/// <param name="column">The table's column of periods.</param>
internal sealed class DriverCoverage(NamedTable table, ColumnSample column, SalesHistory sales)
{
    private const int LeastRegularDates = 8;

    private readonly PeriodPlaces places = new(sales);
    private readonly int known = sales.Periods.Count;
    private readonly int limit = sales.Periods.Count + DriverTable.MostPeriodsAhead;

    /// <exception cref="InvalidInputException">No row is near enough to the sales to be used.</exception>
    public void Check(List<(int Row, PeriodSpan Span)> rows, DriverTable drivers)
    {
        var spans = rows.DistinctBy(row => row.Span).ToList();
        var used = spans.Select(row => row.Span).Where(span => Place(span.Until) >= 0 && Place(span.From) < limit).ToList();
        if (used.Count == 0)
        {
            var range = $"{sales.Periods[0]} to {sales.Periods[^1]}";
            throw table.Fault(spans[0].Row, column, $"is far from the sales, which run from {range}. So are all rows.");
        }

        table.Note($"Rows: {rows.Count:N0}. {Reach(used.Max(span => Place(span.Until)))}".TrimEnd());
        if (used.TrueForAll(span => Place(span.From) >= known))
            table.Warn("No row is for a period of the sales, and effects are learned only from those. Add the past.");
        foreach (var (row, _) in spans.Where(row => Place(row.Span.From) >= limit).Take(1))
        {
            var cause = $"is over {DriverTable.MostPeriodsAhead} periods ahead, and is not used yet.";
            table.Warn(table.Fault(row, column, cause).Message);
        }

        WarnIfPricesAreFew(drivers);
        if (used.Exists(span => span.From != span.Until))
        {
            table.Note("A row counts in full in each period that it touches. Where rows overlap, the shorter holds.");
            return;
        }

        if (used.Exists(span => span.From != sales.NameOf(Place(span.From))))
            table.Note("A date counts for the period in which it lies. Several rows in one period are averaged.");
        WarnIfCoarser([.. used.Select(span => Place(span.From)).Distinct().Order()]);
    }

    private int Place(string period) => places.Of(period) ?? limit;

    private string Reach(int last) =>
        last < known ? "None is for a period after the sales."
        : last < limit ? $"The last is for {sales.NameOf(last)}."
        : "";

    /// <summary>A list of promotions' prices has no regular price, so it would show no cut.</summary>
    private void WarnIfPricesAreFew(DriverTable drivers)
    {
        if (drivers.Columns is not [{ Kind: DriverKind.Price }])
            return;
        var (priced, all) = (0L, 0L);
        foreach (var rows in drivers.Rows.Where(row => row.Values[0] is not null).GroupBy(row => row.Product))
        {
            var spans = rows.Select(row => (First: Past(Place(row.Period)), End: Past(Place(row.Until ?? row.Period) + 1)))
                .Distinct().ToList();
            all += known - spans.Min(span => span.First);
            priced += spans.Sum(span => span.End - span.First);
        }

        if (2 * priced < all)
        {
            table.Warn("Most periods have no price, and count as having the regular one. If these are the prices of "
                + "promotions, head them \"promo price\", or add rows with the regular price. If each holds until "
                + $"the next, head {CellText.Quote(column.Name)} \"valid from\".");
        }

        int Past(int period) => Math.Clamp(period, 0, known);
    }

    /// <summary>A weekly plan beside daily sales would otherwise hold for Mondays alone.</summary>
    private void WarnIfCoarser(int[] periods)
    {
        var gaps = Grain.Gaps(periods);
        var isCoarser = sales.PeriodsPerYear switch
        {
            365 => gaps.All(gap => gap is 7 or (>= 28 and <= 31)),
            52 => gaps.All(gap => gap is 4 or 5),
            _ => false,
        };
        if (isCoarser && periods.Length >= LeastRegularDates)
        {
            table.Warn("Its dates are further apart than the periods of the sales, and each row holds for one period. If "
                + $"a row is for a whole week or month, head {CellText.Quote(column.Name)} \"week\" or \"month\".");
        }
    }
}
