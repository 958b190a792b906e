namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Measures spread from the forecast's own past errors over several periods together. An error of level repeats in
/// each of those periods, so this is more than the noise of one period, and it is what safety stock has to cover.
/// </summary>
internal static class Spread
{
    private static readonly double Retention = Weights.Retention(26.0);

    /// <summary>How many of a store's own errors the dispersion of other stores and products is worth.</summary>
    private static readonly double PooledWorth = 8.0;
    private static readonly double Quad = 0.1, Floor = 0.1;

    /// <summary>How variance grows with volume: like a Poisson's when small, and with its square when large.</summary>
    public static double UnitVariance(double mean) => mean * (1 + Quad * mean);

    /// <summary>Each store's variance a period, as a multiple of <see cref="UnitVariance"/>.</summary>
    public static double[] Dispersions(ProductModel model, int[] horizons, double pooled)
    {
        var records = horizons.Select((horizon, store) => Record(model, store, horizon)).ToArray();
        var worth = 1 / Math.Sqrt(records.Length);
        var product = (PooledWorth * pooled + worth * records.Sum(record => record.Count * record.Dispersion)) / (PooledWorth + worth * records.Sum(record => record.Count));
        if (records.Length == 1)
            product = pooled;
        return [.. records.Select(record => (PooledWorth * product + record.Count * record.Dispersion) / (PooledWorth + record.Count))];
    }

    /// <summary>The dispersions of the stores that have a record of their own.</summary>
    public static IEnumerable<double> Dispersions(ProductModel model) => Enumerable.Range(0, model.Demand.Stores.Count)
        .Select(store => Record(model, store, Blend.Horizon))
        .Where(record => record.Count >= PooledWorth)
        .Select(record => record.Dispersion);

    private static (double Dispersion, double Count) Record(ProductModel model, int store, int horizon)
    {
        double squares = 0, unit = 0, count = 0;
        for (var origin = model.FirstOrigin; origin + horizon <= model.Demand.Periods; origin++)
        {
            var (actual, expected) = model.Outcome(store, origin, horizon);
            if (double.IsNaN(actual) || !(expected > 0))
                continue;
            squares = Retention * squares + (actual - expected) * (actual - expected) / horizon;
            unit = Retention * unit + UnitVariance(Math.Max(Floor, expected / horizon));
            count = Retention * count + 1;
        }
        return count > 0 ? (squares / unit, count) : (0, 0);
    }
}
