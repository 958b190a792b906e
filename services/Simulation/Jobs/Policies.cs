using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Simulation.Jobs;

internal static class Policies
{
    /// <summary>Prices given levels on the random numbers that a round prices its proposal on.</summary>
    public static PlanResult PriceOn(
        this Policy policy, Network network, PlanOptions options, CancellationToken cancellation) =>
        Replanner.Price(network, new Proposal(policy, policy), bound: null, inForce: null, options, cancellation).Proposed;

    /// <summary>The same locations, each with the levels that a function gives it.</summary>
    /// <param name="levelsOf">From a store, or null for the warehouse, and its levels so far.</param>
    public static Policy With(this Policy policy, Func<string?, Levels, Levels> levelsOf)
    {
        StoreLevels[] stores =
            [.. policy.Stores.Select(store => StoreLevels.Of(store.Id, levelsOf(store.Id, store.ToLevels())))];
        return policy.HasWarehouse
            ? new Policy(levelsOf(null, policy.Warehouse), stores, policy.Rationing)
            : Policy.ForDirectSupply(stores);
    }

    /// <summary>A store's pair, or with null the warehouse's. It gives null where there is none.</summary>
    public static Func<string?, Levels?> ByLocation(this IEnumerable<LevelOverride> pairs)
    {
        var levels = pairs.ToLookup(pair => pair.Store, pair => (Levels?)new Levels(pair.ReorderPoint, pair.OrderUpTo));
        return store => levels[store].LastOrDefault();
    }
}
