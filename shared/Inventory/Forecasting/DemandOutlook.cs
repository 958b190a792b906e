using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// A fitted forecast in a few numbers that round-trip as JSON, so that another process can plan on it without the sales.
/// See <see cref="Forecast.Outlook"/> and <see cref="Forecast.Restore"/>.
/// </summary>
/// <param name="Stores">In the network's order.</param>
/// <param name="Seasons">The factor on every store's mean in each coming period. The last holds from then on.</param>
/// <param name="Widenings">Likewise, the factor on the variance.</param>
/// <param name="VarianceRatio">The variance of the stores' total, over what it would be if they were independent.</param>
public sealed record DemandOutlook(
    IReadOnlyList<StoreOutlook> Stores,
    IReadOnlyList<double> Seasons,
    IReadOnlyList<double> Widenings,
    double VarianceRatio)
{
    internal Network NetworkAt(Network steady, int ahead)
    {
        var period = Math.Min(ahead, Seasons.Count) - 1;
        double[] means = [.. Stores.Select(store => store.Trend.MeanAt(ahead, Seasons[period]))];
        var (demands, correlation) = Demands(Stores, means, Widenings[period], VarianceRatio);
        return new Network(
            steady.Warehouse,
            steady.Stores.Zip(demands, (store, demand) => store with { Demand = demand }),
            steady.CostBasis,
            correlation,
            steady.LostSales);
    }

    internal static (DemandDistribution[] Demands, double Correlation) Demands(
        IReadOnlyList<StoreOutlook> stores, double[] means, double widening, double varianceRatio)
    {
        var variances = stores.Zip(
            means, (store, mean) => Spread.Variance(mean, widening * store.Dispersion, store.LargestSale));
        var demands = means.Zip(variances, DemandShape.For).ToArray();
        return (demands, StoreCorrelation.Matching(demands, varianceRatio));
    }
}

/// <param name="Dispersion">How large the store's forecast errors are, against what its volume alone suggests.</param>
public sealed record StoreOutlook(StoreTrend Trend, double Dispersion, double LargestSale);

/// <summary>A store's demand apart from the season.</summary>
/// <param name="Slope">The change a period, which fades.</param>
/// <param name="Loading">The factor by which rare spikes raise the mean.</param>
public sealed record StoreTrend(double Level, double Slope, double Loading)
{
    /// <summary>The share of a trend that carries on into each further period.</summary>
    private const double Damping = 0.95;

    internal double MeanAt(int ahead, double season)
    {
        var periods = (Math.Pow(Damping, SimpleForecasts.TrendLead) - Math.Pow(Damping, ahead)) / (1 - Damping);
        return season * Loading * Math.Max(Level / 3, Level + Slope * periods);
    }
}
