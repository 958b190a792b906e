namespace SupplyChain.Inventory.Forecasting;

/// <summary>Separates the sales figures that show demand from those that only show an empty shelf.</summary>
internal static class DemandEvidence
{
    /// <summary>
    /// Makes unknown the zeros that show no lack of demand: before a launch, and in a stockout that was not marked.
    /// </summary>
    public static void ForgetIdleZeros(double[] demand, ForecastOptions options)
    {
        ForgetTimeBeforeLaunch(demand, options);
        ForgetUnmarkedStockouts(demand, options);
    }

    /// <summary>The figures as they came, less those that an empty shelf held down. More returns than sales is no demand.</summary>
    public static double[] Reported(StoreSales store, double? usual = null)
    {
        var demand = store.Units.ToArray();
        foreach (ref var units in demand.AsSpan())
            units = double.IsFinite(units) ? Math.Clamp(units, 0, Limits.Units) : double.NaN;

        var outOfStock = store.OutOfStock.ToArray();
        if (outOfStock.Length == 0)
            return demand;

        // Selling out after more than the usual sales is evidence of high demand, so that figure stays.
        usual ??= demand.Where((units, period) => units >= 0 && !outOfStock.ElementAtOrDefault(period)).DefaultIfEmpty().Average();
        for (var period = 0; period < Math.Min(demand.Length, outOfStock.Length); period++)
        {
            if (outOfStock[period] && demand[period] <= usual)
                demand[period] = double.NaN;
        }
        return demand;
    }

    /// <summary>Of the zeros before the first sale, keeps as many as usually lie between two sales.</summary>
    private static void ForgetTimeBeforeLaunch(double[] demand, ForecastOptions options)
    {
        var first = Array.FindIndex(demand, units => units > 0);
        if (first <= 0)
            return;
        var zeroShare = ZeroShare(demand.AsSpan(first));
        var usualRun = (int)Math.Round(zeroShare / (1 - zeroShare));
        if (Math.Pow(zeroShare, first) < options.ImplausibleStart)
            demand.AsSpan(0, Math.Max(0, first - usualRun)).Fill(double.NaN);
    }

    private static void ForgetUnmarkedStockouts(double[] demand, ForecastOptions options)
    {
        const int Context = 26;
        var lastSale = -1;
        for (var period = 0; period < demand.Length; period++)
        {
            if (!(demand[period] > 0))
                continue;
            var run = demand.AsSpan((lastSale + 1)..period);
            var zeros = run.Count(0.0);
            if (lastSale >= 0 && zeros >= options.ShortestRun && zeros <= options.LongestStockout)
            {
                var before = demand.AsSpan(Math.Max(0, lastSale - Context)..(lastSale + 1));
                var after = demand.AsSpan(period..Math.Min(demand.Length, period + Context));
                if (Math.Pow(ZeroShare([.. before, .. after]), zeros) < options.ImplausibleRun)
                    run.Fill(double.NaN);
            }
            lastSale = period;
        }
    }

    /// <summary>The chance of a period without a sale, by Laplace's rule of succession.</summary>
    public static double ZeroShare(ReadOnlySpan<double> demand) =>
        (demand.Count(0.0) + 1.0) / (demand.Length - demand.Count(double.NaN) + 2);
}
