using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>Says how the periods of a table of drivers lie to those of the sales.</summary>
internal static class DriverCoverage
{
    private const int LeastRegularDates = 8;

    /// <exception cref="InvalidInputException">No row is near enough to the sales to be used.</exception>
    public static void Check(NamedTable table, RowPeriods columns, List<(int Row, PeriodSpan Span)> rows, SalesHistory sales)
    {
        if (sales.Periods.Count == 0)
            return;
        var places = new PeriodPlaces(sales);
        var spans = rows.DistinctBy(row => row.Span)
            .Select(row => (row.Row, row.Span, First: places.Of(row.Span.From)!.Value, Last: places.Of(row.Span.Until) ?? int.MaxValue))
            .ToList();
        var (known, limit) = (sales.Periods.Count, sales.Periods.Count + DriverTable.MostPeriodsAhead);
        var used = spans.FindAll(span => span.Last >= 0 && span.First < limit);
        if (used.Count == 0)
        {
            throw table.Fault(
                spans[0].Row, columns.Column, $"is far from the sales, which run from {sales.Periods[0]} to {sales.Periods[^1]}. So are all other rows.");
        }

        var ahead = Math.Clamp(used.Max(span => span.Last), known - 1, limit - 1) + 1 - known;
        table.Note($"Rows: {rows.Count:N0}. " + (ahead == 0
            ? "None is for a period after the sales."
            : $"They reach {sales.NameOf(known + ahead - 1)}, which is {ahead:N0} after the last period of the sales."));
        if (used.TrueForAll(span => span.First >= known))
            table.Warn("No row is for a period of the sales, and a driver's effect is learned only from those. Add the past.");
        foreach (var far in spans.Where(span => span.First >= limit).Take(1))
            table.Warn(table.Fault(far.Row, columns.Column, $"is over {DriverTable.MostPeriodsAhead} periods ahead, and is not used yet.").Message);

        if (used.Exists(span => span.Span.From != span.Span.Until))
        {
            table.Note("A row counts in full in each period that it touches. Where rows overlap, the shorter holds.");
            return;
        }

        if (used.Exists(span => span.Span.From != sales.NameOf(span.First)))
            table.Note("A date counts for the period in which it lies. Several rows in one period are averaged.");
        WarnIfCoarser(table, columns, [.. used.Select(span => span.First).Distinct().Order()], sales);
    }

    /// <summary>A weekly plan beside daily sales would otherwise hold for Mondays alone.</summary>
    private static void WarnIfCoarser(NamedTable table, RowPeriods columns, int[] periods, SalesHistory sales)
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
            table.Warn("Its dates are further apart than the periods of the sales, and each row holds for one period only. If a "
                + $"row is for a whole week or month, head {CellText.Quote(columns.Column.Name)} \"week\" or \"month\".");
        }
    }
}
