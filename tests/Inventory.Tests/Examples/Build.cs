using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Examples;

/// <summary>Short ways to write networks and policies.</summary>
internal static class Build
{
    /// <summary>Has any quantity at once and at no cost, so that each store behaves as a location on its own.</summary>
    public static LocationTerms FreeWarehouse { get; } = new(0, 0, 0);

    public static Network Network(LocationTerms warehouse, params (LocationTerms Terms, DemandDistribution Demand)[] stores) =>
        new(warehouse, stores.Select((store, i) => new Store($"S{i + 1}", store.Terms, store.Demand)));

    /// <param name="pairs">The warehouse's, then each store's.</param>
    public static Policy Policy(Network network, params (int ReorderPoint, int OrderUpTo)[] pairs) =>
        Inventory.Networks.Policy.FromLocations(network, [.. pairs.Select(pair => new Levels(pair.ReorderPoint, pair.OrderUpTo))]);

    public static Policy ByNeed(this Policy policy) => new(policy.Warehouse, policy.Stores, Rationing.ByNeed);

    public static Network With(this Network network, double correlation = 0, bool lostSales = false) =>
        new(network.Warehouse, network.Stores, network.CostBasis, correlation, lostSales);

    public static Network WithTerms(this Network network, Func<LocationTerms, LocationTerms> change) =>
        network.WithStores(network.Stores.Select(store => store with { Terms = change(store.Terms) }));

    /// <summary>A network like a retailer's, drawn from a seed. Volume scales means, deviations and order costs, which keeps its cycles.</summary>
    public static Network Retail(int stores, int seed, double volume = 1)
    {
        var random = new Random(seed);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        return Network(
            new LocationTerms(3, volume * 40 * Math.Pow(stores, 0.75), 0.1),
            [
                .. Enumerable.Range(0, stores).Select(_ =>
                {
                    var mean = Between(5, 40);
                    var demand = new NegativeBinomialDemand(volume * mean, volume * Math.Sqrt(mean * Between(1.5, 4.5)));
                    return (new LocationTerms(random.Next(1, 3), volume * 15, Between(0.15, 0.3), Between(2, 6)), (DemandDistribution)demand);
                }),
            ]);
    }
}
