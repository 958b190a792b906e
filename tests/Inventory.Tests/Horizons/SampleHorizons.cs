using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Horizons;

internal static class SampleHorizons
{
    public static Horizon Steady(Network network, int periods, OpeningStock? opening = null) => new(Enumerable.Repeat(network, periods), opening);

    /// <summary>Each store's mean and variance times each period's factor.</summary>
    public static Horizon Seasonal(Network network, double[] factors, OpeningStock? opening = null) => new(
        factors.Select(factor => network.WithStores(network.Stores.Select(store =>
            store with { Demand = new NormalDemand(factor * store.Demand.Mean, Math.Sqrt(factor) * store.Demand.Sd) }))),
        opening);

    /// <summary>A tiny network's terms, with a length, demands, correlations and an opening stock that are drawn from the seed.</summary>
    public static Horizon Tiny(Network network, int seed)
    {
        var random = new Random(seed);
        var length = network.Stores.Count == 1 ? random.Next(1, 8) : random.Next(2, 5);
        var periods = Enumerable.Range(0, length).Select(_ => new Network(
            network.Warehouse, network.Stores.Select(store => store with { Demand = Demand() }), network.CostBasis, Pick(0, 0, 0.4, 1)));
        return new Horizon(periods, new OpeningStock(Pick(0, 0, 2, 5), [.. network.Stores.Select(_ => Pick(-2, 0, 1, 2, 7))]));

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        TableDemand Demand() => new(Pick<double[]>([1], [0, 1], [0, 0, 1], [0.5, 0, 0.5], [0.8, 0.2], [0.2, 0.5, 0.3], [0, 0.3, 0.7]));
    }
}
