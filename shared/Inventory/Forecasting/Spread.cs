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

    /// <summary>A sale against a forecast of almost nothing would otherwise count as an unbounded error.</summary>
    private const double LeastMean = 0.1;

    private static readonly double Retention = Fading.Retention(26);

    /// <summary>How variance grows with volume: like a Poisson's when small, and with its square when large.</summary>
    public static double UnitVariance(double mean) => mean * (1 + mean / 10);

    /// <summary>
    /// A peak that products have in common lifts some far more than others, and not always in the same week. So errors
    /// count for less when they were made in one, and the variance is raised when one is coming.
    /// </summary>
    public static double PeakFactor(double commonSeason) => Math.Pow(Math.Clamp(commonSeason, 1, 2), 2);

    /// <summary>
    /// A period's variance. One large sale against a tiny forecast makes a huge dispersion, so it is capped
    /// at about that of demand which always came in lumps as large as the largest so far.
    /// </summary>
    public static double Variance(double mean, double dispersion, double largestSale) =>
        Math.Min(dispersion * UnitVariance(mean), mean * (1 + Math.Max(mean, largestSale)));

    /// <summary>Each store's variance a period, as a multiple of <see cref="UnitVariance"/>.</summary>
    public static double[] Dispersions(ProductModel model, int[] horizons, double pooled)
    {
        var records = horizons.Select((horizon, store) => Record(model, store, horizon)).ToArray();
        var count = records.Sum(record => record.Count);
        if (records.Length > 1 && count > 0)
            pooled = Pool((records.Sum(record => record.Count * record.Dispersion) / count, count / Math.Sqrt(records.Length)), pooled);
        return [.. records.Select(record => Pool(record, pooled))];
    }

    /// <summary>The dispersions of the stores that have a record of their own.</summary>
    public static IEnumerable<double> OwnDispersions(ProductModel model) => Enumerable.Range(0, model.Demand.Stores.Count)
        .Select(store => Record(model, store, Blend.Horizon))
        .Where(record => record.Count >= PooledWorth)
        .Select(record => record.Dispersion);

    private static double Pool((double Dispersion, double Count) own, double pooled)
    {
        if (own.Count > 1)
            pooled = Math.Clamp(own.Dispersion * (1 + Math.Pow(Convincing / own.Count, 2)), pooled / Math.Pow(own.Count, 3), pooled);
        return (PooledWorth * pooled + own.Count * own.Dispersion) / (PooledWorth + own.Count);
    }

    private static (double Dispersion, double Count) Record(ProductModel model, int store, int horizon)
    {
        double squares = 0, unit = 0, count = 0;
        for (var origin = model.FirstOrigin; origin + horizon <= model.Demand.Periods; origin++)
        {
            var (actual, expected) = model.Outcome(store, origin, horizon);
            if (double.IsNaN(actual) || !(expected > 0))
                continue;
            squares = Retention * squares + (actual - expected) * (actual - expected) / horizon / PeakFactor(model.CommonSeason(origin, horizon));
            unit = Retention * unit + UnitVariance(Math.Max(LeastMean, expected / horizon));
            count = Retention * count + 1;
        }
        return count > 0 ? (squares / unit, count) : (0, 0);
    }
}
