using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Proves how little any policy, of any kind, can cost a network in the long run.</summary>
public static class LowerBounds
{
    /// <param name="threads">The most to use. The result is the same for any number.</param>
    public static BoundResult Compute(Network network, int threads = 1, CancellationToken cancellation = default)
    {
        Require.InRange(threads, 1, 1024, "threads");
        if (BoundRules.Obstacle(network) is { } reason)
            return new BoundResult(null, new Dictionary<string, double>(), reason, []);

        var search = new BoundSearch(network, threads, cancellation);
        var (bounds, starts) = (new Dictionary<string, double>(), new List<Policy>());
        var (highest, unitCosts) = (0.0, BoundRules.UnitCosts(network));
        Report("lagrangian", search.Lagrangian(), isStart: false);
        Report("inducedPenalty", search.InducedPenalty(), isStart: true);
        if (search.TunedPenalty() is { } tuned)
            Report("tunedPenalty", tuned, isStart: true);
        return new BoundResult(highest + unitCosts, bounds, null, [.. starts.Distinct()]);

        // Each kind of share includes the kinds before it, so its bound is at least theirs.
        void Report(string name, RelaxedSolution solution, bool isStart)
        {
            highest = Math.Max(highest, solution.Cost);
            bounds[name] = highest + unitCosts;
            if (isStart)
                starts.Add(PolicyOf(network, search.Exact, solution));
        }
    }

    private static Policy PolicyOf(Network network, Relaxation exact, RelaxedSolution solution)
    {
        var warehouse = solution.Warehouse.Levels;
        if (network.Warehouse.HoldingCost == 0)
        {
            // Stock at the warehouse is free, so it can hold enough never to ration.
            var highestPositions = network.Stores.Select((store, i) => (long)solution.Stores[i].Levels.OrderUpTo + MostOvershoot(store.Terms));
            var ample = (int)Math.Min(exact.Warehouse.LeadTimeDemand.Most + highestPositions.Sum(), Limits.Units);
            warehouse = new Levels(ample - 1, ample);
        }
        return Policy.FromLocations(network, [WithinLimits(warehouse), .. solution.Stores.Select(store => WithinLimits(store.Levels))]);
    }

    private static int MostOvershoot(LocationTerms terms) => terms.OrderFor(1) - 1;

    private static Levels WithinLimits(Levels levels) =>
        new(Math.Clamp(levels.ReorderPoint, -Limits.Units, Limits.Units - 1), Math.Clamp(levels.OrderUpTo, 1 - Limits.Units, Limits.Units));
}
