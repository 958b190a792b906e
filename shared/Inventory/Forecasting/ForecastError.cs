namespace SupplyChain.Inventory.Forecasting;

/// <summary>How far the forecast from one past origin missed a store's total over some periods.</summary>
/// <param name="Square">For one period.</param>
/// <param name="Unit">What the volume alone suggests for <paramref name="Square"/>.</param>
/// <param name="Peak">The <see cref="ProductModel.CommonPeak"/> of those periods.</param>
internal readonly record struct ForecastError(double Square, double Unit, double Peak)
{
    /// <summary>A sale against a forecast of almost nothing would otherwise count as an unbounded error.</summary>
    private const double LeastMean = 0.1;

    /// <param name="horizon">The periods that each error is the total of.</param>
    public static IEnumerable<ForecastError> LatestFirst(ProductModel model, int store, int horizon)
    {
        for (var origin = model.Demand.Periods - horizon; origin >= model.FirstOrigin; origin--)
        {
            var (actual, expected) = model.Outcome(store, origin, horizon);
            if (double.IsNaN(actual) || !(expected > 0))
                continue;
            yield return new ForecastError(
                (actual - expected) * (actual - expected) / horizon,
                Spread.UnitVariance(Math.Max(LeastMean, expected / horizon)),
                model.CommonPeak(origin, horizon));
        }
    }
}
