using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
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
            ("5 stores", Build.Retail(5, seed: 1), null),
            ("50 stores", Build.Retail(50, seed: 1), 1),
            ("500 stores", Build.Retail(500, seed: 1), 2),
            ("5 stores, 100 × volume", Build.Retail(5, seed: 1, volume: 100), 1),
            ("50 stores, 100 × volume", Build.Retail(50, seed: 1, volume: 100), 2),
        ];
        var (rows, seconds) = (new List<string[]>(), new List<double>());
        foreach (var (name, network, beside) in cases)
        {
            var command = await OptimizeAsync(network);
            var inForce = JsonInput.Parse(command.Json.ToJsonString(), PolicyJson.Read);
            var rounds = network.Stores.Count < 50 ? 7 : 2;
            var cold = Timing.Best(rounds, () => BoundAndSearch(Grown(network), null));
            var warm = Timing.Best(rounds, () => BoundAndSearch(Grown(network), inForce));
            seconds.Add(cold);
            rows.Add(
            [
                name, $"{cold:0.00}", beside is { } row ? $"**{cold / seconds[row]:0.0}** × {cases[row].Name}" : "", $"{warm:0.000}", $"**{cold / warm:0.0}**",
                $"{command.Seconds:0.0}", $"{command.PeakMegabytes:N0}", $"{(double?)command.Json["gap"]:0.0%}",
            ]);
        }
        return Markdown.Table(["network", "from cold, s", "ratio", "re-plan, s", "cold / re-plan", "whole command, s", "peak MB", "gap"], rows);
    }

    private static Proposal BoundAndSearch(Network network, Policy? inForce) =>
        Planner.BoundAndSearch(network, new PlanOptions(), inForce, CancellationToken.None).Proposal;

    /// <summary>With 3% more demand at every store, and no table built yet.</summary>
    private static Network Grown(Network network) => network.WithStores(network.Stores.Select(store => store with
    {
        Demand = store.Demand is NormalDemand
            ? new NormalDemand(store.Demand.Mean * 1.03, store.Demand.Sd * 1.03)
            : new NegativeBinomialDemand(store.Demand.Mean * 1.03, store.Demand.Sd * 1.03),
    }));

    private static async Task<Command.Outcome> OptimizeAsync(Network network)
    {
        var file = Path.GetTempFileName();
        await File.WriteAllTextAsync(file, NetworkJson.Write(network).ToJsonString());
        var outcome = await Command.SupplychainAsync("optimize", file);
        File.Delete(file);
        return outcome;
    }
}
