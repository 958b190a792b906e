using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Optimizer;

/// <summary>The search of a round, which a what-if makes too.</summary>
internal static class LevelSearch
{
    /// <summary>By the product's own method, and within its time limit.</summary>
    public static Proposal Run(
        Network network,
        BoundResult bound,
        Policy? inForce,
        PlanningChoices choices,
        PlanOptions options,
        CancellationToken cancellation)
    {
        var tree = choices.Method == PlanningMethod.BranchAndBound ? new TreeSearchOptions() : null;
        var seconds = tree is null ? ProductLimits.SearchSeconds : choices.TimeLimit;
        using var timeUp = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        options = options with { TreeSearch = tree, TimeUp = timeUp.Token };
        return Replanner.Levels(network, bound, inForce, options, cancellation);
    }
}
