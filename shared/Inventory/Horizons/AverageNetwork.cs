using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Horizons;

/// <summary>A horizon as one period that repeats. Its means are exact, because unit costs are reckoned from them; its spreads only guide a search.</summary>
internal static class AverageNetwork
{
    /// <summary>This many deviations above 0, a normal's table has the normal's own mean.</summary>
    private const double NormalClearance = 7;

    public static Network Of(IReadOnlyList<Network> periods)
    {
        var first = periods[0];
        var stores = first.Stores.Select((store, i) => store with { Demand = Average([.. periods.Select(period => period.Stores[i].Demand)]) });
        return new Network(first.Warehouse, stores, first.CostBasis, periods.Average(period => period.Correlation), first.LostSales);
    }

    private static DemandDistribution Average(DemandDistribution[] demands)
    {
        if (demands.All(demand => demand == demands[0]))
            return demands[0];

        var mean = demands.Average(demand => demand.Table.Mean);
        var sd = Math.Sqrt(demands.Average(demand => demand.Table.Sd * demand.Table.Sd));
        return mean >= NormalClearance * Math.Max(1, sd) ? new NormalDemand(mean, Math.Max(1, sd))
            : sd * sd > mean ? new NegativeBinomialDemand(mean, sd)
            : new PoissonDemand(mean);
    }
}
