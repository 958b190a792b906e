namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// A peak that products have in common may lift some far more than others, and not always in the same week. So the
/// variance is multiplied by a power of the peak's height: errors made in a peak count for less, and a coming one is
/// planned with a wider spread. The power is 0 where peaks are forecast as well as other periods.
/// </summary>
internal static class Peaks
{
    public const double UsualPower = 2;

    /// <summary>A higher peak counts as this high.</summary>
    public const double Highest = 2;

    private static readonly double[] Powers = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4];

    /// <summary>The power under which past errors are likeliest, taken as normal with each store's own scale, and drawn towards the usual one.</summary>
    public static double LikeliestPower(IEnumerable<ProductModel> models)
    {
        double[] deviances = [.. Powers.Select(power => (power - UsualPower) * (power - UsualPower))];
        foreach (var model in models)
        {
            // Neighbouring errors overlap.
            var weight = model.StoreWeight / Blend.Horizon;
            for (var store = 0; store < model.Demand.Stores.Count; store++)
            {
                var errors = ForecastError.LatestFirst(model, store, Blend.Horizon).ToList();
                if (!errors.Any(error => error.Square > 0))
                    continue;
                var logPeaks = errors.Sum(error => Math.Log(error.Peak));
                for (var i = 0; i < Powers.Length; i++)
                    deviances[i] += weight * Deviance(errors, logPeaks, Powers[i]);
            }
        }
        return Powers[deviances.Index().MinBy(deviance => deviance.Item).Index];
    }

    /// <summary>Minus twice the log likelihood, but for a constant.</summary>
    private static double Deviance(List<ForecastError> errors, double logPeaks, double power) =>
        errors.Count * Math.Log(errors.Average(error => error.Square / error.Unit / Math.Pow(error.Peak, power))) + power * logPeaks;
}
