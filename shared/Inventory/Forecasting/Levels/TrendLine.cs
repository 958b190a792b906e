namespace SupplyChain.Inventory.Forecasting;

/// <summary>A least-squares line through values whose weights fade with age.</summary>
/// <param name="Stiffness">Added to the spread of the periods, which flattens a line through only a few values.</param>
internal sealed record TrendLine(double HalfLife, double Stiffness, double UsualWeight) : ILevelModel
{
    /// <summary>The line is read this far past the last period: the middle of what the blend is judged on.</summary>
    public const double Lead = (Blend.Horizon + 1) / 2.0;

    public LevelForecast[] Forecast(IReadOnlyList<LevelEvidence> stores) => [.. stores.Select(Forecast)];

    /// <summary>The line's height is kept between a third of the mean and three times it.</summary>
    private LevelForecast Forecast(LevelEvidence store)
    {
        var retention = Fading.Retention(HalfLife);
        var levels = new double[store.Units.Length + 1];
        (levels[0], var slope) = (double.NaN, 0.0);

        // The weighted sums of least squares, with the latest value at x = 0.
        double w = 0, wx = 0, wxx = 0, wy = 0, wxy = 0;
        for (var period = 0; period < store.Units.Length; period++)
        {
            levels[period + 1] = levels[period];
            if (double.IsNaN(store.Units[period]))
                continue;

            // Every earlier x moves down by 1.
            (wxx, wxy, wx) = (retention * (wxx - 2 * wx + w), retention * (wxy - wy), retention * (wx - w));
            (w, wy) = (retention * w + store.Season[period], retention * wy + store.Units[period]);
            var mean = wy / w;
            slope = (wxy - wx * mean) / (wxx - wx * wx / w + Stiffness);
            levels[period + 1] = Math.Clamp(mean + slope * (Lead - wx / w), mean / 3, mean * 3);
        }
        return new LevelForecast(levels, slope);
    }
}
