namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Measures spread from the forecast's own past errors over several periods together. An error of level repeats in
/// each of those periods, so this is more than the noise of one period, and it is what safety stock has to cover.
/// </summary>
internal static class Spread
{
    /// <summary>How variance grows with volume: like a Poisson's when small, and with its square when large.</summary>
    public static double UnitVariance(double mean) => mean * (1 + mean / 10);

    /// <summary>
    /// A period's variance. One large sale against a tiny forecast makes a huge dispersion, so it is capped
    /// at about that of demand which always came in lumps as large as the largest so far.
    /// </summary>
    public static double Variance(double mean, double dispersion, double largestSale) =>
        Math.Min(dispersion * UnitVariance(mean), mean * (1 + Math.Max(mean, largestSale)));

    /// <summary>Each store's variance a period, as a multiple of <see cref="UnitVariance"/>.</summary>
    /// <param name="horizonOf">For a store, the periods whose total is to be covered.</param>
    public static double[] Dispersions(ProductModel model, Func<int, int> horizonOf, SalesPatterns patterns)
    {
        var options = patterns.Options;
        var records = Enumerable.Range(0, model.Demand.Stores.Count)
            .Select(store => WithSharedSpikes(model, store, Measurable(model, horizonOf(store)), patterns))
            .ToList();
        var (pooled, count) = (patterns.Dispersion, records.Sum(record => record.Count));
        if (records.Count > 1 && count > 0)
        {
            var mean = records.Sum(record => record.Count * record.Dispersion) / count;
            pooled = Pool((mean, count / Math.Sqrt(records.Count)), pooled, options);
        }
        return [.. records.Select(record => Pool(record, pooled, options))];
    }

    /// <summary>The nearest horizon of which the history has enough errors.</summary>
    public static int Measurable(ProductModel model, int horizon) =>
        Math.Clamp(Math.Min(horizon, model.Demand.Periods / 3), 1, model.Options.LongestErrorHorizon);

    /// <summary>The records that are long enough to learn from.</summary>
    public static IEnumerable<(ErrorRecord Record, double Weight)> OwnRecords(ProductModel model) =>
        Enumerable.Range(0, model.Demand.Stores.Count)
            .Select(store => (Record: model.ErrorsOf(store, Blend.Horizon), Weight: model.StoreWeight))
            .Where(own => own.Record.Count >= model.Options.PooledSpreadWorth);

    /// <summary>
    /// Which product had the last spike says little about which will have the next. So, as insurers do with large claims,
    /// each store is judged on its ordinary errors, and all share one loading for spikes: the geometric mean of their own.
    /// </summary>
    public static double? SpikeLoading(IEnumerable<(ErrorRecord Record, double Weight)> records)
    {
        var unsteady = records.Where(own => own.Record.Ordinary > 0).ToList();
        var logs = unsteady.Sum(own => own.Weight * Math.Log(own.Record.SpikeLoading));
        return unsteady.Count > 0 ? Math.Exp(logs / unsteady.Sum(own => own.Weight)) : null;
    }

    /// <summary>
    /// A spike is part of more errors the longer their horizon, so both loadings are measured on the same one.
    /// </summary>
    private static (double Dispersion, double Count) WithSharedSpikes(
        ProductModel model, int store, int horizon, SalesPatterns patterns)
    {
        var (record, standard) = (model.ErrorsOf(store, horizon), model.ErrorsOf(store, Blend.Horizon));
        var exchange = standard.Ordinary > 0 && patterns.FreakLoading is { } shared ? shared / standard.SpikeLoading : 1;
        return (exchange * record.Dispersion, record.Count);
    }

    private static double Pool((double Dispersion, double Count) own, double pooled, ForecastOptions options)
    {
        if (own.Count > 1)
        {
            var mostCredible = own.Dispersion * (1 + Math.Pow(options.ConvincingErrors / own.Count, 2));
            pooled = Math.Clamp(mostCredible, pooled / Math.Pow(own.Count, 3), pooled);
        }
        return (options.PooledSpreadWorth * pooled + own.Count * own.Dispersion) / (options.PooledSpreadWorth + own.Count);
    }
}
