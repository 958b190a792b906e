namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// The store's usual share of what all stores have sold lately. Their total shows a change sooner than any one.
/// </summary>
/// <param name="ShareHalfLife">Of the average that gives the shares.</param>
/// <param name="TotalHalfLives">Of the averages whose mean gives the total.</param>
internal sealed record ShareOfTotal(double ShareHalfLife, double[] TotalHalfLives, double UsualWeight) : ILevelModel
{
    public LevelForecast[] Forecast(IReadOnlyList<LevelEvidence> stores)
    {
        double[][] usual = [.. stores.Select(store => WeightedAverage.ByOrigin(store, ShareHalfLife))];
        var usualTotal = Total(usual);
        var recentTotal = Total([.. stores.SelectMany(_ => TotalHalfLives, WeightedAverage.ByOrigin)]);
        double Scaled(double level, int origin) =>
            level * (usualTotal[origin] > 0 ? recentTotal[origin] / TotalHalfLives.Length / usualTotal[origin] : 1);
        return [.. usual.Select(levels => new LevelForecast([.. levels.Select(Scaled)]))];
    }

    private static double[] Total(double[][] series)
    {
        var total = new double[series[0].Length];
        foreach (var levels in series)
        {
            for (var origin = 0; origin < total.Length; origin++)
                total[origin] += levels[origin] >= 0 ? levels[origin] : 0;
        }
        return total;
    }
}
