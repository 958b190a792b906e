namespace SupplyChain.Inventory.Forecasting;

/// <summary>Sums many series, and the moving averages of each, by period. Series that start, end or have gaps do not distort the ratio.</summary>
internal sealed class SalesAgainstTrend(int periods, Cycle cycle)
{
    private readonly double[] sold = new double[periods], expected = new double[periods];

    /// <param name="season">Factors that are already accounted for.</param>
    /// <param name="balanced">Counts a series by the square root of its volume, so that a few best sellers do not speak for all.</param>
    public void Add(double[] demand, double[] season, bool balanced)
    {
        var first = Array.FindIndex(demand, units => units >= 0);
        var length = cycle.Periods;
        if (first < 0 || periods - first < length)
            return;

        var sums = new (double Units, double Season)[periods + 1];
        for (var period = 0; period < periods; period++)
            sums[period + 1] = demand[period] >= 0 ? (sums[period].Units + demand[period], sums[period].Season + season[period]) : sums[period];
        if (sums[periods].Units == 0)
            return;

        double Average(int start) => (sums[start + length].Units - sums[start].Units) / (sums[start + length].Season - sums[start].Season);

        var weight = balanced ? Math.Sqrt(sums[periods].Season / sums[periods].Units) : 1;
        for (var period = first; period < periods; period++)
        {
            if (double.IsNaN(demand[period]))
                continue;
            // Near either end the average cannot be centred, so it is carried on along its slope.
            var centred = period - length / 2;
            var start = Math.Clamp(centred, first, periods - length);
            var inner = Math.Clamp(start + Math.Sign(start - centred) * length, first, periods - length);
            var trend = Average(start);
            if (inner != start && Average(inner) >= 0)
                trend = Math.Clamp(trend + (trend - Average(inner)) * (centred - start) / (start - inner), trend / 2, trend * 2);
            sold[period] += weight * demand[period];
            expected[period] += weight * trend * season[period];
        }
    }

    /// <summary>Sales over trend, less 1. NaN where nothing was expected.</summary>
    public double[] Departures() => [.. sold.Zip(expected, (units, trend) => trend > 0 ? units / trend - 1 : double.NaN)];
}
