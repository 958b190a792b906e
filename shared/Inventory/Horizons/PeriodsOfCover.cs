using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// Fits constant levels to a changing forecast: a level that is so many periods of average demand becomes the demand
/// of that many coming periods. That keeps the rhythm between the warehouse's orders and the stores'.
/// </summary>
internal sealed class PeriodsOfCover
{
    /// <summary>Past the horizon's end there is nothing to cover but the chance of high demand before it: this many periods' worth.</summary>
    private const double Reserve = 0.5;

    private readonly Horizon horizon;

    /// <summary>By location and period. Location 0 is the warehouse.</summary>
    private readonly double[][] means;

    public PeriodsOfCover(Horizon horizon)
    {
        this.horizon = horizon;
        double[][] stores = [.. horizon.Average.Stores.Select((_, i) => horizon.Periods.Select(period => period.Stores[i].Demand.Table.Mean).ToArray())];
        means = [[.. horizon.Periods.Select((_, period) => stores.Sum(store => store[period]))], .. stores];
    }

    public LevelPath Stretch(Point constant)
    {
        double[] covers = [.. constant.Values.Select((level, i) => level / means[i / 2].Average())];
        return new LevelPath(horizon, period => new Point(
            [.. constant.Values.Select((level, i) => level > 0 && double.IsFinite(covers[i]) ? Demand(means[i / 2], period, covers[i]) : level)]));
    }

    private static double Demand(double[] means, int from, double periods)
    {
        var demand = Math.Clamp(from + periods - means.Length, 0, Reserve) * means[^1];
        for (var period = from; period < Math.Min(means.Length, from + periods); period++)
            demand += Math.Min(1, from + periods - period) * means[period];
        return demand;
    }
}
