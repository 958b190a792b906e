using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Search.Tree;

/// <summary>Sets up a <see cref="BranchAndBound"/> for a network.</summary>
internal static class TreeSearch
{
    public static void Check(Network network, FixedPairs overridden)
    {
        Require.That(
            overridden.IsEmpty,
            "method",
            "branch and bound cannot plan around overrides. Use the local search, or remove them.");
        Require.That(
            network.HasWarehouse,
            "method",
            "branch and bound is for a warehouse and its stores. With direct supply, use the local search.");
        Require.That(
            !network.IsTimed && !network.HasOrderDays && network.Warehouse.Joint is null,
            "method",
            "branch and bound needs fixed lead times in whole periods, no order days and no shared orders. "
                + "Use the local search.");
        if (BoundRules.Obstacle(network) is { } reason)
            throw new InvalidInputException("method", $"branch and bound needs a lower bound, and this network has none. {reason} Use the local search.");
    }

    public static (Levels[] Levels, TreeSearchReport Report) Run(
        Network network, Levels[] start, TrialSource source, PlanOptions options, CancellationToken cancellation)
    {
        var tree = options.TreeSearch!;
        var bounds = NodeBounds.For(network, lagrangianOnly: tree.PublishedNodes, cancellation)!;
        var best = new Incumbent(source.Draw(Stage.Leaves, options.Rationing), start, tree.Pruning);
        var (root, proven) = RootBox.Around(network, best, bounds, holdStores: tree.Pruning != Pruning.ProvenOnly, options.TimeUp);
        var report = new BranchAndBound(bounds, best, tree).Run(root, proven, options, cancellation);
        return (FinalChoice.Among([start, best.Levels], source.Draw(Stage.AfterTree, options.Rationing)), report);
    }
}
