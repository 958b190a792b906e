namespace SupplyChain.Inventory.Forecasting;

/// <summary>Lends a store the history of the product or store that it is said to be like.</summary>
internal static class StandIns
{
    /// <summary>One store's demand or, if the product is not sold there, the mean of its stores.</summary>
    public static double[] Series(ProductDemand like, string store)
    {
        if (like.Open.Index().FirstOrDefault(each => each.Item.Id == store) is { Item: not null } same)
            return like.Stores[same.Index];
        double Mean(int period) =>
            like.Stores.Select(units => units[period]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
        return [.. Enumerable.Range(0, like.Periods).Select(Mean)];
    }

    /// <summary>
    /// A successor shares its customers with its predecessor while both are on sale, so its demand is their sum.
    /// </summary>
    /// <param name="last">The predecessor's last period on sale.</param>
    public static double[] Succeed(double[] own, double[] predecessor, int last, double factor)
    {
        double Both(double units, int period) => period <= last && predecessor[period] >= 0
            ? factor * predecessor[period] + double.MaxNumber(0, units)
            : units;
        return [.. own.Select(Both)];
    }

    /// <summary>
    /// Before a launch's first figure comes the like's history, scaled to the launch's first sales as far as they can be
    /// believed (Bühlmann, 1967).
    /// </summary>
    /// <returns>With the square of the share by which the level may still be off.</returns>
    public static (double[] Demand, double LevelDoubt) Launch(
        double[] own, double[] like, double factor, ForecastOptions options)
    {
        var first = Array.FindIndex(own, double.IsFinite) is >= 0 and var known ? known : own.Length;
        var level = like.Take(first).Where(double.IsFinite).TakeLast(options.RecentPeriods).DefaultIfEmpty().Average();
        if (level == 0)
            return (own, 0);

        var opening = Enumerable.Range(first, own.Length - first)
            .Where(period => own[period] >= 0)
            .Take(options.RecentPeriods)
            .ToList();
        var expected = opening.Sum(period => like[period] > 0 ? like[period] : level);
        var worth = options.LikeWorth * (level + 1 / (factor * options.LikeDeviation * options.LikeDeviation));
        var scale = (opening.Sum(period => own[period]) + worth * factor) / (expected + worth);
        var doubt = Math.Pow(options.LikeDeviation * worth / (expected + worth), 2);
        return ([.. own.Select((units, period) => period < first ? scale * like[period] : units)], doubt);
    }
}
