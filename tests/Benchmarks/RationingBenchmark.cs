using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Benchmarks;

/// <summary>Both rules on networks without order costs, against exact marginal allocation.</summary>
internal sealed class RationingBenchmark : IBenchmark
{
    public string Name => "rationing";

    public Task<string> RunAsync() => Task.FromResult(Markdown.Table(
        ["network", "lower bound", "reference", "min-max, above it", "best rule, above it", "its rationing"],
        [.. Directory.GetFiles(Repository.PathOf("tests/Reference/rationing"), "*.known.json").Order().Select(Measure)]));

    private static string[] Measure(string knownPath)
    {
        var known = JsonNode.Parse(File.ReadAllText(knownPath))!;
        var path = knownPath.Replace(".known", "");
        var (network, reference) = (NetworkJson.ReadFile(path), (double)known["marginal"]!);
        var policies = Enum.GetValues<PolicyRule>()
            .Select(rule => Planner.Optimize(network, new PlanOptions { Rule = rule }).Policy)
            .ToList();
        var longRuns = new SimulationOptions { Periods = 100_000 };
        return
        [
            Path.GetFileNameWithoutExtension(path), $"{(double)known["lowerBound"]!:0.000}", $"{reference:0.000}",
            .. policies.Select(policy => $"{Simulator.Price(network, policy, longRuns).Cost.Mean / reference - 1:0.00%}"),
            policies[^1].Rationing.ToString().ToLowerInvariant(),
        ];
    }
}
