using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>How the time of bounds and search grows with stores and volume, and how much a policy in force saves of it.</summary>
internal sealed class ScalingBenchmark : IBenchmark
{
    public string Name => "scaling";

    public async Task<string> RunAsync()
    {
        (string Name, Network Network, int? Beside)[] cases =
        [
            ("classic-8", new ReferenceNetwork("classic-8").Network, null),
            ("retail-50", new ReferenceNetwork("retail-50").Network, null),
            ("5 stores", Build.Retail(5, seed: 1), null),
            ("50 stores", Build.Retail(50, seed: 1), 2),
            ("500 stores", Build.Retail(500, seed: 1), 3),
            ("5 stores, 100 × volume", Build.Retail(5, seed: 1, volume: 100), 2),
            ("50 stores, 100 × volume", Build.Retail(50, seed: 1, volume: 100), 3),
        ];
        var (rows, seconds) = (new List<string[]>(), new List<double>());
        foreach (var (name, network, beside) in cases)
        {
            var command = await OptimizeAsync(network);
            var inForce = JsonInput.Parse(command.Json.ToJsonString(), PolicyJson.Read);
            var (cold, warm) = Timing.BestInTurns(TimeSpan.FromSeconds(8), () => BoundAndSearch(Grown(network), null), () => BoundAndSearch(Grown(network), inForce));
            seconds.Add(cold);
            rows.Add(
            [
                name, $"{cold:0.00}", beside is { } row ? $"**{cold / seconds[row]:0.0}** × {cases[row].Name}" : "", $"{warm:0.000}", $"**{cold / warm:0.0}**",
                $"{CostAfter(Grown(network), inForce) / CostAfter(Grown(network), null) - 1:+0.00%;−0.00%;0.00%}",
                $"{command.Seconds:0.0}", $"{command.PeakMegabytes:N0}", $"{(double?)command.Json["gap"]:0.0%}",
            ]);
        }
        return Markdown.Table(["network", "from cold, s", "ratio", "re-plan, s", "cold / re-plan", "re-plan's cost over cold's", "whole command, s", "peak MB", "gap"], rows);
    }

    private static Proposal BoundAndSearch(Network network, Policy? inForce) =>
        Planner.BoundAndSearch(network, new PlanOptions(), inForce, CancellationToken.None).Proposal;

    private static double CostAfter(Network network, Policy? inForce) => Simulator.Price(network, BoundAndSearch(network, inForce).Policy).Cost.Mean;

    /// <summary>With up to 6% more demand at each store, and no table built yet.</summary>
    private static Network Grown(Network network)
    {
        var random = new Random(1);
        return network.WithStores([.. network.Stores.Select(store => store with { Demand = Times(store.Demand, 1 + 0.06 * random.NextDouble()) })]);

        static DemandDistribution Times(DemandDistribution demand, double factor) => demand is NormalDemand
            ? new NormalDemand(demand.Mean * factor, demand.Sd * factor)
            : new NegativeBinomialDemand(demand.Mean * factor, demand.Sd * factor);
    }

    private static async Task<Command.Outcome> OptimizeAsync(Network network)
    {
        var file = Path.GetTempFileName();
        await File.WriteAllTextAsync(file, NetworkJson.Write(network).ToJsonString());
        var outcome = await Command.SupplychainAsync("optimize", file);
        File.Delete(file);
        return outcome;
    }
}
