using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>How far stores move together.</summary>
internal static class StoreCorrelation
{
    /// <summary>Above this many values in all, demand is smooth enough for stores in lockstep to be perfectly correlated.</summary>
    private const int SmoothWidth = 20_000;

    public static double TotalVariance(IEnumerable<double> sds, double correlation)
    {
        double sum = 0, squares = 0;
        foreach (var sd in sds)
            (sum, squares) = (sum + sd, squares + sd * sd);
        return squares + correlation * (sum * sum - squares);
    }

    /// <summary>The variance of the error of the stores' total over the sum of their variances; 1 without real evidence of more.</summary>
    public static double VarianceRatio(ProductModel model, int horizon)
    {
        var single = Agreement(model, 1);
        if (single.Cross <= model.Options.CorrelationEvidence * Math.Sqrt(single.CrossVariance))
            return 1;
        var (cross, squares, _) = Agreement(model, horizon);
        return squares > 0 ? Math.Max(1, 1 + cross / squares) : 1 + single.Cross / single.Squares;
    }

    /// <summary>The share of periods in lockstep that gives the total <paramref name="varianceRatio"/> times the variance of independent stores.</summary>
    public static double Matching(IReadOnlyList<DemandDistribution> stores, double varianceRatio)
    {
        if (varianceRatio <= 1)
            return 0;
        var independent = stores.Sum(store => store.Sd * store.Sd);
        var lockstep = stores.Sum(store => store.Width) > SmoothWidth ? TotalVariance(stores.Select(store => store.Sd), 1) : LockstepVariance(stores);
        return lockstep > independent ? Math.Round(Math.Min(1, (varianceRatio - 1) * independent / (lockstep - independent)), 3) : 0;
    }

    /// <summary>Sums of products of two stores' errors and of their squares, and the former's variance if the errors' signs were random.</summary>
    private static (double Cross, double Squares, double CrossVariance) Agreement(ProductModel model, int horizon)
    {
        double cross = 0, allSquares = 0, crossVariance = 0;
        for (var origin = model.FirstOrigin; origin + horizon <= model.Demand.Periods; origin++)
        {
            double sum = 0, squares = 0, fourths = 0;
            for (var store = 0; store < model.Demand.Stores.Count; store++)
            {
                var (actual, expected) = model.Outcome(store, origin, horizon);
                if (actual - expected is var error and not double.NaN)
                    (sum, squares, fourths) = (sum + error, squares + error * error, fourths + error * error * error * error);
            }
            cross += sum * sum - squares;
            allSquares += squares;
            crossVariance += 2 * Math.Max(0, squares * squares - fourths);
        }
        return (allSquares < 1e-9 ? 0 : cross, allSquares, crossVariance);
    }

    /// <summary>The total's variance when all stores sell at one quantile: it rises by a unit wherever any store's distribution steps.</summary>
    private static double LockstepVariance(IReadOnlyList<DemandDistribution> stores)
    {
        List<double> steps = [];
        foreach (var store in stores)
        {
            var cumulative = 0.0;
            foreach (var probability in store.Table.Probabilities[..^1])
                steps.Add(cumulative += probability);
        }
        steps.Sort();

        double mean = 0, square = 0;
        for (var units = 0; units < steps.Count; units++)
            (mean, square) = (mean + (1 - steps[units]), square + (2 * units + 1) * (1 - steps[units]));
        return square - mean * mean;
    }
}
