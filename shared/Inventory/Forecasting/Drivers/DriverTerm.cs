namespace SupplyChain.Inventory.Forecasting;

/// <summary>One regressor of a product's demand, by store and period. It is 0 past the end of a store's values.</summary>
/// <param name="Name">The same in every product, so that they can learn from each other.</param>
/// <param name="Deviation">Before any evidence: that of the log effect of its whole range.</param>
internal sealed record DriverTerm(string Name, double[][] ByStore, double Deviation)
{
    /// <summary>Whether its effect is each product's own affair.</summary>
    public bool IsOwn { get; init; }

    public double At(int store, int period) => period < ByStore[store].Length ? ByStore[store][period] : 0;

    public static string After(string driver) => $"after {driver}";

    /// <summary>
    /// Each driver, what it does to the period or week after it and, unless it is a price, to the period before.
    /// </summary>
    public static IEnumerable<DriverTerm> Of(
        IReadOnlyList<DriverDepartures> columns, SalesCalendar calendar, ForecastOptions options)
    {
        var (main, side, week) = (options.EffectDeviation, options.SideEffectDeviation, calendar.PeriodsInWeek);
        foreach (var (name, kind, values, _, _) in columns)
        {
            yield return new DriverTerm(name, values, kind == DriverKind.Price ? 2 * main : main);
            yield return new DriverTerm(After(name), Each(values, own => MeanOfOthers(own, -week, -1)), side);
            if (kind == DriverKind.Number)
                yield return new DriverTerm($"before {name}", Each(values, own => MeanOfOthers(own, 1, 1)), side);
        }
    }

    /// <summary>For each period, the mean of those from one distance to another.</summary>
    private static double[] MeanOfOthers(double[] values, int from, int until)
    {
        var means = new double[values.Length + Math.Max(0, -from)];
        for (var period = 0; period < means.Length; period++)
        {
            for (var other = Math.Max(0, period + from); other <= Math.Min(values.Length - 1, period + until); other++)
                means[period] += values[other] / (until - from + 1);
        }
        return means;
    }

    /// <summary>Stores that share their values share the result.</summary>
    private static double[][] Each(double[][] byStore, Func<double[], double[]> change)
    {
        var changed = byStore.Distinct().ToDictionary(values => values, change);
        return [.. byStore.Select(values => changed[values])];
    }
}
