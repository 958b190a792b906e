namespace SupplyChain.Inventory.Forecasting;

/// <summary>Separates the sales figures that show demand from those that only show an empty shelf.</summary>
internal static class DemandEvidence
{
    /// <summary>A run of zeros that is less likely than this, in a store that sold again afterwards, was a time without stock.</summary>
    private const double ImplausibleRun = 1e-5;

    /// <summary>The same for the zeros before the first sale, which more often mean that the product was not there yet.</summary>
    private const double ImplausibleStart = 0.05;

    /// <summary>Demand by period: not negative, and NaN where sales are no evidence of it.</summary>
    public static double[] From(StoreSales store)
    {
        var demand = Reported(store);
        ForgetTimeBeforeLaunch(demand);
        ForgetUnmarkedStockouts(demand);
        return demand;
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
    private static void ForgetTimeBeforeLaunch(double[] demand)
    {
        var first = Array.FindIndex(demand, units => units > 0);
        if (first <= 0)
            return;
        var zeroShare = ZeroShare(demand.AsSpan(first));
        var usualRun = (int)Math.Round(zeroShare / (1 - zeroShare));
        if (Math.Pow(zeroShare, first) < ImplausibleStart)
            demand.AsSpan(0, Math.Max(0, first - usualRun)).Fill(double.NaN);
    }

    private static void ForgetUnmarkedStockouts(double[] demand)
    {
        // A longer run may well be the product's off season.
        const int Context = 26, ShortestRun = 3, LongestRun = 13;
        var lastSale = -1;
        for (var period = 0; period < demand.Length; period++)
        {
            if (!(demand[period] > 0))
                continue;
            var run = demand.AsSpan((lastSale + 1)..period);
            if (lastSale >= 0 && run.Count(0.0) is >= ShortestRun and <= LongestRun and var zeros)
            {
                var before = demand.AsSpan(Math.Max(0, lastSale - Context)..(lastSale + 1));
                var after = demand.AsSpan(period..Math.Min(demand.Length, period + Context));
                if (Math.Pow(ZeroShare([.. before, .. after]), zeros) < ImplausibleRun)
                    run.Fill(double.NaN);
            }
            lastSale = period;
        }
    }

    /// <summary>The chance of a period without a sale, by Laplace's rule of succession.</summary>
    private static double ZeroShare(ReadOnlySpan<double> demand) => (demand.Count(0.0) + 1.0) / (demand.Length - demand.Count(double.NaN) + 2);
}
