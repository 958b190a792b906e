using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>The tree search as published and as improved, for a few seconds on each classic network.</summary>
internal sealed class BranchAndBoundBenchmark : IBenchmark
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(2);

    public string Name => "branch-and-bound";

    public Task<string> RunAsync()
    {
        (string Name, TreeSearchOptions? Tree)[] methods =
        [
            ("tree search as published", TreeSearchOptions.AsPublished),
            ("improved tree search, from the textbook policy", new() { FromTextbook = true }),
            ("improved tree search, from the local search", new()),
            ("local search alone", null),
        ];
        var classic = ReferenceNetwork.Names.Select(name => new ReferenceNetwork(name)).Where(reference => reference.IsClassic).ToList();
        return Task.FromResult(Markdown.Table(["method", "mean saving", "mean gap", "mean nodes", "finished"], methods.Select(method =>
        {
            var results = classic.Select(reference => Optimize(reference, method.Tree)).ToList();
            return new[]
            {
                method.Name, $"{results.Average(result => result.Saving):0.0%}", $"{results.Average(result => result.Gap):0.0%}",
                $"{results.Average(result => result.Search?.Nodes):N0}",
                method.Tree is null ? "" : $"{results.Count(result => result.Search!.Finished)} of {results.Count}",
            };
        })));
    }

    private static PlanResult Optimize(ReferenceNetwork reference, TreeSearchOptions? tree)
    {
        using var timeUp = new CancellationTokenSource(Limit);
        return Planner.Optimize(reference.Network, new PlanOptions { TreeSearch = tree, TimeUp = timeUp.Token });
    }
}
