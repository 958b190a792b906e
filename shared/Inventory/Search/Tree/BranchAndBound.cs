using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Search.Tree;

/// <summary>Stochastic branch and bound (Chen and Wang, 2002): depth first, with lower bounds at the nodes and simulation at the leaves.</summary>
internal sealed class BranchAndBound(NodeBounds bounds, Incumbent best, TreeSearchOptions tree)
{
    private readonly Stack<Node> open = new();
    private long nodes;
    private long prunedByProof;
    private long prunedByHeuristic;
    private long simulated;

    /// <summary>Searches until no node is left or the time is up. The answer is in the incumbent.</summary>
    public TreeSearchReport Run(Box root, bool warehouseRangeProven, PlanOptions options, CancellationToken cancellation)
    {
        var done = 0.0;
        open.Push(new Node(root, Parent: null, Share: 1));
        while (!options.TimeUp.IsCancellationRequested && open.TryPop(out var node))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!Expand(node))
                done += node.Share;
            if (nodes % 1024 == 0)
                options.Progress?.Report(done);
        }
        return new TreeSearchReport(nodes, prunedByProof, prunedByHeuristic, simulated, open.Count == 0, warehouseRangeProven, root.Lowest, root.Highest);
    }

    /// <returns>Whether the node has children.</returns>
    private bool Expand(Node node)
    {
        nodes++;
        var (box, level) = (node.Box, node.Box.FirstOpen);
        var bound = node.Parent;

        // Once a store has been branched on, the proven bound is the parent's.
        if (bound is null || node.WarehouseChanged)
        {
            bound = bounds.Proven(box.Locations[0], bound);
            if (bound.Cost > best.Threshold)
            {
                prunedByProof++;
                return false;
            }
        }
        if (level >= 2 && tree.Pruning != Pruning.ProvenOnly)
        {
            bound = bounds.Heuristic(box.Locations[0], [.. box.Locations.Skip(1)], bound);
            if (bound.Cost > best.Threshold)
            {
                prunedByHeuristic++;
                return false;
            }
        }

        if (level == box.Levels)
        {
            simulated++;
            best.Challenge(box.Lowest);
            return false;
        }

        var parts = Split(box[level], Box.ValueOf(level, tree.FromTextbook ? bound.Levels : best.Levels));
        foreach (var (low, high) in Enumerable.Reverse(parts))
            open.Push(new Node(box.With(level, low, high), bound, node.Share / parts.Count, WarehouseChanged: level < 2));
        return true;
    }

    /// <summary>The parts of a range, the one nearest to the promising value first.</summary>
    private List<(int Low, int High)> Split((int Low, int High) range, int promising)
    {
        var (low, high) = range;
        promising = Math.Clamp(promising, low, high);
        var middle = low + (high - low) / 2;
        List<(int Low, int High)> parts = tree.PublishedNodes ? [(promising, promising), (promising + 1, high), (low, promising - 1)]
            : promising <= middle ? [(low, middle), (middle + 1, high)]
            : [(middle + 1, high), (low, middle)];
        return parts.FindAll(part => part.Low <= part.High);
    }

    /// <param name="Share">Its part of the whole tree, if every branching were even.</param>
    private sealed record Node(Box Box, NodeBound? Parent, double Share, bool WarehouseChanged = true);
}
