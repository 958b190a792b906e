namespace SupplyChain.Inventory.Forecasting;

/// <summary>What one product's sales say about demand, in the stores that are still open.</summary>
/// <param name="Stores">For each store, demand by period: not negative, and NaN where sales are no evidence of it.</param>
internal sealed record ProductDemand(IReadOnlyList<string> StoreIds, IReadOnlyList<double[]> Stores, IReadOnlyList<string> Notes, string? NoForecastReason)
{
    /// <summary>A store has closed once it has reported nothing for this long, and for longer than ever before.</summary>
    private const int SilenceOfClosed = 6;

    public int Periods => Stores[0].Length;

    public static ProductDemand From(ProductSales product, IReadOnlyList<string> periods, int? completePeriods = null)
    {
        List<string> ids = [], notes = [];
        List<double[]> stores = [];
        var lastReport = -1;
        foreach (var store in product.Stores)
        {
            Require.That(store.Units.Length == periods.Count, $"store \"{store.Id}\"", $"has {store.Units.Length} values for {periods.Count} periods.");
            var (last, longestGap) = Reports(store.Units.Span);
            lastReport = Math.Max(lastReport, last);
            var silence = (completePeriods ?? periods.Count) - 1 - last;
            if (last < 0)
            {
                notes.Add($"Store \"{store.Id}\" is left out: it has no sales figures.");
            }
            else if (silence >= SilenceOfClosed && silence > longestGap)
            {
                notes.Add($"Store \"{store.Id}\" is left out: it has no sales figures after {periods[last]}.");
            }
            else
            {
                ids.Add(store.Id);
                stores.Add(DemandEvidence.From(store));
            }
        }

        var reason = lastReport < 0 ? "It has no sales figures."
            : stores.Count == 0 ? $"It seems to have ended: it has no sales figures after {periods[lastReport]}."
            : !stores.Any(store => store.Any(units => units > 0)) ? "It has not sold in any store that is still open, so there is no demand to plan for."
            : null;
        return new ProductDemand(ids, stores, notes, reason);
    }

    /// <summary>The last period with a figure, and the longest run without one between two that have.</summary>
    private static (int Last, int LongestGap) Reports(ReadOnlySpan<double> units)
    {
        int last = -1, longestGap = 0;
        for (var period = 0; period < units.Length; period++)
        {
            if (!double.IsFinite(units[period]))
                continue;
            if (last >= 0)
                longestGap = Math.Max(longestGap, period - last - 1);
            last = period;
        }
        return (last, longestGap);
    }
}
