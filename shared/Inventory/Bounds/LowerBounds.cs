using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Proves how little any policy, of any kind, can cost a network in the long run.</summary>
public static class LowerBounds
{
    /// <param name="threads">The most to use. The result is the same for any number.</param>
    public static BoundResult Compute(Network network, int threads = 1, CancellationToken cancellationToken = default)
    {
        if (BoundRules.Obstacle(network) is { } reason)
            return new BoundResult(null, new Dictionary<string, double>(), reason, []);

        var exact = Relaxation.Exact(network, threads, cancellationToken);
        var coarse = exact.Coarse();

        var flatPrice = PriceRange.ForLagrangian(network).Maximize(price => coarse.Lagrangian(price).Cost);
        coarse.Lagrangian(flatPrice);
        exact.StartFrom(coarse);
        var lagrangian = exact.Lagrangian(flatPrice);

        var inducedPrice = PriceRange.ForInducedPenalty(network).Maximize(price => coarse.InducedPenalty(price).Cost);
        coarse.InducedPenalty(inducedPrice);
        exact.StartFrom(coarse);
        var induced = exact.InducedPenalty(inducedPrice);

        var unitCosts = BoundRules.UnitCosts(network);
        var bounds = new Dictionary<string, double>
        {
            ["lagrangian"] = Math.Max(0, lagrangian.Cost) + unitCosts,
            ["inducedPenalty"] = Math.Max(0, Math.Max(lagrangian.Cost, induced.Cost)) + unitCosts,
        };
        return new BoundResult(bounds.Values.Max(), bounds, null, [PolicyOf(network, exact, induced)]);
    }

    private static Policy PolicyOf(Network network, Relaxation exact, RelaxedSolution solution)
    {
        var warehouse = solution.Warehouse.Levels;
        if (network.Warehouse.HoldingCost == 0)
        {
            // Stock at the warehouse is free, so it can hold enough never to ration.
            var ample = exact.Warehouse.LeadTimeDemand.Most + network.Stores
                .Select((store, i) => (long)solution.Stores[i].Levels.OrderUpTo + store.Terms.OrderFor(1) + store.Terms.CasePack - 2)
                .Sum();
            warehouse = new Levels((int)Math.Min(ample, Limits.Units) - 1, (int)Math.Min(ample, Limits.Units));
        }
        return Policy.FromLocations(network, [WithinLimits(warehouse), .. solution.Stores.Select(store => WithinLimits(store.Levels))]);
    }

    private static Levels WithinLimits(Levels levels) =>
        new(Math.Clamp(levels.ReorderPoint, -Limits.Units, Limits.Units - 1), Math.Clamp(levels.OrderUpTo, 1 - Limits.Units, Limits.Units));
}
