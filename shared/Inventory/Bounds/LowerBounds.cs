using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Proves how little any policy, of any kind, can cost a network in the long run.</summary>
public static class LowerBounds
{
    private const string RandomLeadTime = "randomLeadTime";

    /// <param name="threads">The most to use. The result is the same for any number.</param>
    public static BoundResult Compute(Network network, int threads = 1, CancellationToken cancellation = default) =>
        Compute(network, BoundsWanted.All, threads, cancellation);

    internal static BoundResult Compute(Network network, BoundsWanted wanted, int threads, CancellationToken cancellation)
    {
        Require.InRange(threads, 1, 1024, "threads");
        JointOrder[] joint = [.. network.Terms.Select(terms => terms.Joint).OfType<JointOrder>()];
        if (joint.Length == 0)
            return Alone(network, wanted, threads, cancellation);

        var withShares = network.WithTerms(
            (terms, _) => terms.Sharing(terms.Joint is { } order ? order with { Surcharge = order.BoundShare } : null));
        var part = Alone(withShares, BoundsWanted.Highest, threads, cancellation);
        var isOwn = part.LowerBound is null || joint.All(order => order.BoundShare == order.Surcharge);

        // The shares move with every other product's demand. Starts from them would make this product's orders move too.
        var starts = wanted != BoundsWanted.Highest && joint[0].Interval == 1
            ? Alone(BoundRules.Relaxed(network), BoundsWanted.HighestAndStarts, threads, cancellation).StartingPolicies
            : [];
        var own = isOwn
            ? part
            : None("It shares a supplier's order cost, so the bound is on that supplier's products together.");
        return own with { StartingPolicies = starts, JointPart = part.LowerBound };
    }

    private static BoundResult None(string reason) => new(null, new Dictionary<string, double>(), reason, []);

    private static BoundResult Alone(Network given, BoundsWanted wanted, int threads, CancellationToken cancellation)
    {
        var network = BoundRules.Relaxed(given);
        if (BoundRules.Obstacle(network) is { } reason)
            return None(reason);

        if (!network.HasWarehouse && OfDirectSupply(given, network, threads, cancellation) is { } exact)
            return exact;

        var search = new BoundSearch(network, threads, cancellation);
        (string Name, Candidate? Candidate, bool IsStart)[] kinds =
            [("lagrangian", search.Lagrangian(), false), ("inducedPenalty", search.InducedPenalty(), true), ("tunedPenalty", search.TunedPenalty(), true)];

        // The strongest kind goes first, so that another which promises no more need not be proven.
        var proven = new List<(string Name, double Cost, Policy? Start)>();
        RelaxedSolution? strongest = null;
        foreach (var (name, candidate, isStart) in kinds.Reverse())
        {
            var isWanted = wanted == BoundsWanted.All || (wanted == BoundsWanted.HighestAndStarts && isStart);
            if (candidate is null || (!isWanted && proven.Any(bound => bound.Cost >= candidate.Estimate)))
                continue;
            var solution = candidate.Prove();
            strongest = strongest?.Cost >= solution.Cost ? strongest : solution;
            proven.Insert(0, (name, solution.Cost, isStart ? PolicyOf(network, search.Exact, solution) : null));
        }

        var demand = search.Exact.Warehouse.Search.Demand;
        var delays = ForeseenDeliveries.ExtraCost(
            strongest!.WarehouseCosts, demand, given.Warehouse, strongest.Warehouse, cancellation);
        if (delays > 0)
            proven.Add((RandomLeadTime, strongest.Cost + delays, null));

        // Each kind of share includes the kinds before it, so its bound is at least theirs.
        var (bounds, highest, unitCosts) = (new Dictionary<string, double>(), 0.0, BoundRules.UnitCosts(network));
        foreach (var (name, cost, _) in proven)
            bounds[name] = (highest = Math.Max(highest, cost)) + unitCosts;
        return new BoundResult(highest + unitCosts, bounds, null, [.. proven.Select(bound => bound.Start).OfType<Policy>().Distinct()]);
    }

    /// <summary>
    /// Stores that share nothing can each do no better than their exact optimum. Packs and minimums only add to it.
    /// </summary>
    /// <param name="network">The given one, <see cref="BoundRules.Relaxed"/>.</param>
    private static BoundResult? OfDirectSupply(Network given, Network network, int threads, CancellationToken cancellation)
    {
        var unrounded = network.WithStores(
            network.Stores.Select(store => store with { Terms = store.Terms with { CasePack = 1, MinimumOrder = 0 } }));
        if (!unrounded.Stores.All(store => SingleLocationPlanner.Solves(store)))
            return null;

        Levels[] best = [Levels.Idle, .. new Levels[network.Stores.Count]];
        var delays = new double[network.Stores.Count];
        Workers.For(network.Stores.Count, threads, i =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (_, terms, demand) = unrounded.Stores[i];
            var optimum = SingleLocationPlanner.Optimize(terms with { UnitCost = 0 }, demand);
            best[i + 1] = optimum.Levels;
            if (!given.Stores[i].Terms.HasRandomLeadTime)
                return;
            var costs = StoreProblem.CostsOf(terms, demand.Table);
            delays[i] = ForeseenDeliveries.ExtraCost(costs, demand.Table, given.Stores[i].Terms, optimum, cancellation);
        });
        var cost = new ExactPricing(unrounded, [best]).Report(0).Cost.Mean + delays.Sum();
        var name = given.Stores.Any(store => store.Terms.HasRandomLeadTime) ? RandomLeadTime : "exact";
        return new BoundResult(
            cost, new Dictionary<string, double> { [name] = cost }, null, [Policy.FromLocations(network, best)]);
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
