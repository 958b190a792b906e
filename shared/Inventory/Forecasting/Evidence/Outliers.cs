namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Finds the one or two figures that tower over all others of a store, such as a bulk order or a typing error.
/// </summary>
internal static class Outliers
{
    /// <summary>So that a few units in a slow store are never odd.</summary>
    private const double Margin = 10;

    /// <summary>Goods that come back within this many periods are taken for the same sale.</summary>
    private const int PeriodsToReturn = 4;

    /// <param name="baseline">Demand without the effects of drivers and adjustments, which explain a figure.</param>
    /// <returns>Their periods.</returns>
    public static int[] Find(double[] baseline, SalesCalendar calendar, ForecastOptions options)
    {
        // This runs for every series, and nearly all fail the first test.
        var selling = Array.FindAll(baseline, units => units > 0);
        Array.Sort(selling);
        for (var count = Math.Min(options.MostOutliers, selling.Length - options.SalesBeforeOutlier); count > 0; count--)
        {
            var next = selling[^(count + 1)];
            if (selling[^count] <= options.OutlierAbove * (next + Math.Sqrt(next)) + Margin)
                continue;
            int[] periods = [.. Enumerable.Range(0, baseline.Length).Where(period => baseline[period] > next)];
            return periods.Zip(periods.Skip(1)).Any(pair => BelongTogether(pair.Second - pair.First, calendar))
                ? []
                : periods;
        }
        return [];
    }

    /// <summary>Makes a figure unknown, and with it a credit soon after that takes most of it back.</summary>
    public static void LeaveOut(double[] demand, StoreSales sales, int period)
    {
        var units = sales.Units.Span;
        demand[period] = double.NaN;
        for (var later = period + 1; later < Math.Min(units.Length, period + 1 + PeriodsToReturn); later++)
        {
            if (units[later] < 0 && -units[later] > units[period] / 2)
                demand[later] = double.NaN;
        }
    }

    public static string Describe(Outlier outlier) =>
        $"Store \"{outlier.Store}\" sold {outlier.Units:#,0.#} in the period {outlier.Period}, against a usual {outlier.Usual:#,0.#}. "
        + "That is left out of the forecast. Keep it if such a period can come again.";

    /// <summary>Neighbours are a peak or a new level, and two that are a year apart are a season.</summary>
    private static bool BelongTogether(int distance, SalesCalendar calendar) =>
        distance == 1 || (calendar.Cycles is [.., var year] && Math.Abs(distance - year.Periods) <= year.Periods / 26);
}
