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
    /// <summary>A lift adds this times its logarithm to the squared relative error.</summary>
    public double LiftNoise { get; init; }

    /// <summary>Null gives the band the variance that stock is planned for.</summary>
    public BandScale? Band { get; init; }

    internal Network NetworkAt(Network steady, int ahead)
    {
        var (demands, correlation) = Distributions([.. Stores.Select(store => DemandAt(store, ahead))]);
        return new Network(
            steady.Warehouse,
            steady.Stores.Zip(demands, (store, demand) => store with { Demand = demand }),
            steady.CostBasis,
            correlation,
            steady.LostSales);
    }

    internal PeriodDemand DemandAt(StoreOutlook store, int ahead) => DemandAt(store, ahead, store.Dispersion);

    /// <summary>The total of one period in some of the stores, for the band.</summary>
    internal PeriodDemand BandAt(IEnumerable<int> stores, int ahead)
    {
        var scale = Band?.At(ahead) ?? 1;
        PeriodDemand Of(StoreOutlook store) => DemandAt(store, ahead, store.BandDispersion ?? store.Dispersion, scale);
        PeriodDemand[] each = [.. stores.Select(store => Of(Stores[store]))];
        return new PeriodDemand(
            each.Sum(store => store.Baseline),
            each.Sum(store => store.WithDrivers),
            each.Sum(store => store.Mean),
            each.Length == 1 ? each[0].Variance : TotalVariance(each),
            CommonVariance: 0);
    }

    internal (DemandDistribution[] Demands, double Correlation) Distributions(PeriodDemand[] stores)
    {
        DemandDistribution[] demands = [.. stores.Select(store => DemandShape.For(store.Mean, store.Variance))];
        var ratio = stores.Any(store => store.CommonVariance > 0)
            ? TotalVariance(stores) / stores.Sum(store => store.Variance)
            : VarianceRatio;
        return (demands, StoreCorrelation.Matching(demands, ratio));
    }

    private PeriodDemand DemandAt(StoreOutlook store, int ahead, double dispersion, double scale = 1)
    {
        var period = Math.Min(ahead, Seasons.Count) - 1;
        var demand = PeriodDemand.Of(store, ahead, Seasons[period], Widenings[period] * dispersion, LiftNoise);
        return demand with { Variance = scale * (demand.Variance - demand.CommonVariance) + demand.CommonVariance };
    }

    private double TotalVariance(PeriodDemand[] stores) =>
        VarianceRatio * stores.Sum(store => store.Variance - store.CommonVariance)
        + StoreCorrelation.TotalVariance(stores.Select(store => Math.Sqrt(store.CommonVariance)), 1);
}
