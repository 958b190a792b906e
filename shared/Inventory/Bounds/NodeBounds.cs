using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Lower bounds for the nodes of a tree search over (s,S) pairs. It keeps tables between calls, so one instance serves one thread.</summary>
internal sealed class NodeBounds
{
    private readonly Network network;
    private readonly double unitCosts;
    private readonly PriceLadder[] ladders;

    // The shares behind the network's own bound, so that no node's is lower.
    private readonly NodeRelaxation root;
    private readonly NodeRelaxation? tuned;

    private NodeBounds(Network network, bool lagrangianOnly, CancellationToken cancellation)
    {
        (this.network, unitCosts) = (network, BoundRules.UnitCosts(network));
        var search = new BoundSearch(network, 1, cancellation);
        var lagrangian = new PriceLadder(search.Exact, PriceRange.ForLagrangian(network), price => search.Lagrangian(price).Prove());
        ladders = lagrangianOnly
            ? [lagrangian]
            : [lagrangian, new PriceLadder(search.Exact, PriceRange.ForInducedPenalty(network), price => search.InducedPenalty(price).Prove())];
        root = new NodeRelaxation(search.Exact, (lagrangianOnly ? search.Lagrangian() : search.InducedPenalty()).Prove());
        tuned = !lagrangianOnly && search.TunedPenalty() is { } candidate ? new NodeRelaxation(search.Exact, candidate.Prove()) : null;
    }

    /// <summary>Null for a network that has no lower bound.</summary>
    /// <param name="lagrangianOnly">Leaves out the tighter bounds, as Chen and Wang (2002) had only this one.</param>
    public static NodeBounds? For(Network network, bool lagrangianOnly = false, CancellationToken cancellation = default) =>
        BoundRules.Obstacle(network) is null ? new NodeBounds(network, lagrangianOnly, cancellation) : null;

    /// <summary>A proof: no policy whose warehouse follows a pair in these ranges costs less, whatever its stores do.</summary>
    /// <param name="parent">Any earlier node, whose prices are the start. Its cost is not used.</param>
    public NodeBound Proven(LevelRanges warehouse, NodeBound? parent = null) => Bound(warehouse, null, parent);

    /// <summary>Not a proof: it takes each store to follow its own (s,S) cycle, which a store that is rationed does not.</summary>
    /// <param name="stores">In the network's order.</param>
    /// <param name="parent">Any earlier node, whose prices are the start. Its cost is not used.</param>
    public NodeBound Heuristic(LevelRanges warehouse, IReadOnlyList<LevelRanges> stores, NodeBound? parent = null) => Bound(warehouse, stores, parent);

    private NodeBound Bound(LevelRanges warehouse, IReadOnlyList<LevelRanges>? stores, NodeBound? parent)
    {
        var rungs = parent?.Rungs.ToArray() ?? new int[ladders.Length];
        if (warehouse.IsEmpty || stores?.Any(store => store.IsEmpty) == true)
            return new NodeBound(double.PositiveInfinity, [], rungs);

        // Rounded orders overshoot S, so such a warehouse does not follow its pair's cycle.
        var held = network.Warehouse.RoundsOrders ? LevelRanges.All : warehouse;
        var (best, highest) = (root, root.Solve(held, stores));
        for (var i = 0; i < ladders.Length; i++)
        {
            (rungs[i], var cost) = ladders[i].Climb(rungs[i], held, stores);
            if (cost > highest)
                (best, highest) = (ladders[i][rungs[i]], cost);
        }

        // Tuned shares can leave a store's costs with several dips, so its stores stay free.
        if (tuned?.Solve(held, null) is { } tunedCost && tunedCost > highest)
            (best, highest) = (tuned, tunedCost);

        var levels = best.Levels.Select((pair, i) => (i == 0 ? warehouse : stores?[i - 1] ?? LevelRanges.All).Nearest(pair));
        return new NodeBound(Math.Max(0, highest) + unitCosts, [.. levels], rungs);
    }
}
