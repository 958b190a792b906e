using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Bounds;

/// <summary>Seeded random networks that are small enough to solve exactly, and rich in edge cases.</summary>
internal static class TinyNetworks
{
    /// <summary>Checks the networks of the first so many seeds, and shows the one that fails.</summary>
    public static void Check(int count, Action<Network> check)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var network = Draw(new Random(seed));
            if (Record.Exception(() => check(network)) is { } failure)
                Assert.Fail($"Seed {seed}: {failure}\n{NetworkJson.Write(network)}");
        }
    }

    private static Network Draw(Random random)
    {
        var basis = Pick(CostBasis.Local, CostBasis.Echelon);
        var storeCount = Pick(1, 2, 2);
        var warehouse = new LocationTerms(
            random.Next(storeCount == 1 ? 3 : 2),
            Pick(0, 2, 6, 12),
            Pick(0.5, 1),
            basis == CostBasis.Echelon ? Pick(-0.25, 0, 3) : 0) with
        { UnitCost = Pick(0, 0, 0.3) };
        var stores = Enumerable.Range(1, storeCount).Select(number => new Store(
            $"S{number}",
            new LocationTerms(random.Next(3), Pick(0, 1, 5, 10), StoreHoldingCost(), Pick(2, 4, 9)) { UnitCost = Pick(0, 0, 0.2) },
            Demand()));
        return new Network(warehouse, stores, basis, Pick(0, 0, 0.4, 1));

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        double StoreHoldingCost() => Pick(-0.2, 0, 0.3, 1, 2) + (basis == CostBasis.Local ? warehouse.HoldingCost : 0);

        TableDemand Demand()
        {
            var weights = Pick<double[]>([0, 1], [0, 0, 1], [1, 0, 1], [5, 1], [0, 1, 6, 1], Weights(3), Weights(3), Weights(4));
            return new TableDemand(weights.Select(weight => weight / weights.Sum()));
        }

        double[] Weights(int count) => [.. Enumerable.Range(0, count).Select(_ => 0.05 + random.NextDouble())];
    }
}
