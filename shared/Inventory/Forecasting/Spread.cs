namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Measures spread from the forecast's own past errors over several periods together. An error of level repeats in
/// each of those periods, so this is more than the noise of one period, and it is what safety stock has to cover.
/// </summary>
internal static class Spread
{
    /// <summary>How many of a store's own errors the dispersion of other stores and products is worth.</summary>
    private const double PooledWorth = 8;

    /// <summary>With this many errors of its own, a series is not taken for more than twice as unsteady as it has been.</summary>
    private const double Convincing = 30;

    /// <summary>How variance grows with volume: like a Poisson's when small, and with its square when large.</summary>
    public static double UnitVariance(double mean) => mean * (1 + mean / 10);

    /// <summary>
    /// A period's variance. One large sale against a tiny forecast makes a huge dispersion, so it is capped
    /// at about that of demand which always came in lumps as large as the largest so far.
    /// </summary>
    public static double Variance(double mean, double dispersion, double largestSale) =>
        Math.Min(dispersion * UnitVariance(mean), mean * (1 + Math.Max(mean, largestSale)));

    /// <summary>Each store's variance a period, as a multiple of <see cref="UnitVariance"/>.</summary>
    public static double[] Dispersions(ProductModel model, int[] horizons, SalesPatterns patterns)
    {
        (double Dispersion, double Count)[] records = [.. horizons.Select((horizon, store) => WithSharedFreaks(model, store, horizon, patterns))];
        var (pooled, count) = (patterns.Dispersion, records.Sum(record => record.Count));
        if (records.Length > 1 && count > 0)
            pooled = Pool((records.Sum(record => record.Count * record.Dispersion) / count, count / Math.Sqrt(records.Length)), pooled);
        return [.. records.Select(record => Pool(record, pooled))];
    }

    /// <summary>The records that are long enough to learn from.</summary>
    public static IEnumerable<(ErrorRecord Record, double Weight)> OwnRecords(ProductModel model) => Enumerable.Range(0, model.Demand.Stores.Count)
        .Select(store => (Record: ErrorRecord.Of(model, store, Blend.Horizon), Weight: model.StoreWeight))
        .Where(own => own.Record.Count >= PooledWorth);

    /// <summary>
    /// Which product had the last freak says little about which will have the next. So, as insurers do with large claims,
    /// each store is judged on its ordinary errors, and all share one loading for freaks: the geometric mean of their own.
    /// </summary>
    public static double? FreakLoading(IEnumerable<(ErrorRecord Record, double Weight)> records)
    {
        var unsteady = records.Where(own => own.Record.Ordinary > 0).ToList();
        return unsteady.Count > 0 ? Math.Exp(unsteady.Sum(own => own.Weight * Math.Log(own.Record.FreakLoading)) / unsteady.Sum(own => own.Weight)) : null;
    }

    /// <summary>A freak is part of more errors the longer their horizon, so a store's loading is measured on the horizon of the shared one.</summary>
    private static (double Dispersion, double Count) WithSharedFreaks(ProductModel model, int store, int horizon, SalesPatterns patterns)
    {
        var record = ErrorRecord.Of(model, store, horizon);
        var standard = horizon == Blend.Horizon ? record : ErrorRecord.Of(model, store, Blend.Horizon);
        var exchange = standard.Ordinary > 0 && patterns.FreakLoading is { } shared ? shared / standard.FreakLoading : 1;
        return (exchange * record.Dispersion, record.Count);
    }

    private static double Pool((double Dispersion, double Count) own, double pooled)
    {
        if (own.Count > 1)
            pooled = Math.Clamp(own.Dispersion * (1 + Math.Pow(Convincing / own.Count, 2)), pooled / Math.Pow(own.Count, 3), pooled);
        return (PooledWorth * pooled + own.Count * own.Dispersion) / (PooledWorth + own.Count);
    }
}
