using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;
using SupplyChain.Inventory.Tests.Simulation;

namespace SupplyChain.Benchmarks;

/// <summary>
/// Levels for random lead times, priced again by the tests' plain simulator, which shares no code with the product's.
/// </summary>
internal sealed class LeadTimeBenchmark : IBenchmark
{
    private const int Periods = 2_000_000;

    private static readonly LeadTimeDistribution SometimesLate = new([0, 0, 0.7, 0.15, 0.1, 0.05]);

    public string Name => "lead-times";

    public Task<string> RunAsync()
    {
        var shop = new LocationTerms(2, 0, 1, 9) { LeadTimes = SometimesLate };
        var chain = Build.Retail(stores: 3, seed: 1);
        (string, Network)[] cases =
        [
            ("One store, no order cost", Shop(shop, new PoissonDemand(20))),
            ("One store, an order cost", Shop(shop with { OrderCost = 150 }, new PoissonDemand(20))),
            ("Lead time 6 ± 3", Shop(
                new(6, 40, 0.2, 5) { LeadTimes = LeadTimeDistribution.FromSpread(6, 3) }, new NormalDemand(100, 25))),
            ("A slow mover", Shop(shop with { OrderCost = 5 }, new PoissonDemand(0.6))),
            ("Lost sales", Shop(shop with { OrderCost = 30 }, new PoissonDemand(8)).With(lostSales: true)),
            ("A late warehouse, 3 stores", chain.WithTerms((terms, location) => location == 0 ? Late(terms) : terms)),
            ("All four late", chain.WithTerms((terms, _) => Late(terms))),
        ];
        return Task.FromResult(Markdown.Table(
            ["Network", "Stated cost", "Plain simulator", "Stated over plain", "Best nearby pair saves", "Levels for the quoted time cost", "Gap"],
            [.. cases.Select(Measure)]));

        static LocationTerms Late(LocationTerms terms) => terms with { LeadTime = 2, LeadTimes = SometimesLate };
    }

    private static Network Shop(LocationTerms terms, DemandDistribution demand) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", terms, demand)]);

    private static string[] Measure((string Label, Network Network) test)
    {
        var network = test.Network;
        var result = Planner.Optimize(network);
        var plain = PlainSimulator.LongRunCost(network, result.Policy, Periods);
        var quoted = Planner.Optimize(network.WithTerms((terms, _) => terms with { LeadTimes = null })).Policy;

        // The plain simulator is slow, so the product's picks the neighbour that it is asked about.
        var screening = new SimulationOptions { Seed = 7, Runs = 32 };
        var nearby = Neighbours(network, result.Policy).MinBy(
            policy => Simulator.Price(network, policy, screening).Cost.Mean)!;
        return
        [
            test.Label,
            $"{result.Cost.Mean:N2}",
            $"{plain:N2}",
            $"**{result.Cost.Mean / plain:0.000}**",
            $"**{1 - PlainSimulator.LongRunCost(network, nearby, Periods) / plain:0.00%}**",
            $"{Simulator.Price(network, quoted).Cost.Mean / result.Cost.Mean - 1:+0%;-0%}",
            result.Gap is { } gap ? $"{gap:0%}" : "–",
        ];
    }

    /// <summary>
    /// One location's levels moved, alone or together, by a unit or by 3% or 10% of its order-up-to level.
    /// </summary>
    private static IEnumerable<Policy> Neighbours(Network network, Policy policy)
    {
        var levels = policy.ByLocation(network);
        int[] directions = [-1, 0, 1];
        return (
            from location in Enumerable.Range(0, levels.Length).Skip(network.HasWarehouse ? 0 : 1)
            let pair = levels[location]
            from step in new[] { 0, 0.03, 0.1 }.Select(share => Math.Max(1, (int)(share * pair.OrderUpTo)))
            from low in directions
            from high in directions
            let moved = new Levels(pair.ReorderPoint + low * step, pair.OrderUpTo + high * step)
            where moved != pair && moved.ReorderPoint < moved.OrderUpTo
            select Policy.FromLocations(network, [.. levels[..location], moved, .. levels[(location + 1)..]])).Distinct();
    }
}
