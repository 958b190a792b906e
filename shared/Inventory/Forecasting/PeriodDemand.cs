namespace SupplyChain.Inventory.Forecasting;

/// <summary>One store's demand in one coming period, or on average over several.</summary>
/// <param name="WithDrivers">The mean before the planner's adjustments.</param>
/// <param name="Variance">All of it.</param>
/// <param name="CommonVariance">The part that comes from a doubtful lift or launch, which all stores share.</param>
internal readonly record struct PeriodDemand(
    double Baseline, double WithDrivers, double Mean, double Variance, double CommonVariance)
{
    /// <param name="dispersion">For the baseline, in this period.</param>
    /// <param name="liftNoise">See <see cref="DemandOutlook.LiftNoise"/>.</param>
    public static PeriodDemand Of(StoreOutlook store, int ahead, double season, double dispersion, double liftNoise)
    {
        var change = store.ChangeAt(ahead);
        if (!change.OnSale)
            return default;
        var baseline = store.Trend.MeanAt(ahead, season);
        var mean = new MeanChange(change.Factor, change.Units).Apply(baseline * change.Lift);
        var variance = Spread.Variance(baseline, dispersion, store.LargestSale);
        if (mean != baseline)
            variance = Scaled(variance, baseline, mean, dispersion);
        var logLift = Math.Max(0, Math.Log(change.Lift));
        var common = mean * mean * (store.LevelDoubt + liftNoise * logLift);
        return new PeriodDemand(baseline, baseline * change.Lift, mean, variance + common, common);
    }

    public static PeriodDemand Average(IReadOnlyList<PeriodDemand> periods) => new(
        periods.Average(period => period.Baseline),
        periods.Average(period => period.WithDrivers),
        periods.Average(period => period.Mean),
        periods.Average(period => period.Variance),
        periods.Average(period => period.CommonVariance));

    /// <summary>The variance at another mean: a Poisson's part grows with the mean, and the rest with its square.</summary>
    private static double Scaled(double variance, double baseline, double mean, double dispersion)
    {
        var byVolume = dispersion * Spread.UnitVariance(mean);
        if (baseline == 0)
            return byVolume;
        var (ratio, poisson) = (mean / baseline, Math.Min(variance, baseline));
        var scaled = poisson * ratio + (variance - poisson) * ratio * ratio;
        return ratio > 1 ? Math.Min(scaled, byVolume) : scaled;
    }
}
