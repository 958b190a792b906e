using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

/// <summary>A location's order-up-to level, before and after a policy was published.</summary>
/// <param name="Store">Null for the warehouse.</param>
internal sealed record LevelChange(string? Store, int From, int To)
{
    private const double LargeRatio = 1.5;

    /// <summary>A slow seller's step from 2 to 3 is no news.</summary>
    private const int FewestUnits = 5;

    private int Size => Math.Abs(To - From);

    private bool IsLarge => Size >= FewestUnits && Math.Max(From, To) >= LargeRatio * Math.Min(From, To);

    /// <summary>The large change of the most units. Null if there is none, apart from levels that a planner set.</summary>
    public static LevelChange? LargestIn(PolicyDecided decision)
    {
        var (choices, network) = (decision.Forecast.Choices, decision.Forecast.Network);
        if (decision.Result.InForce?.Policy is not { } before || choices.SetByHandFor(network) is not null)
            return null;
        return Between(before, decision.Result.Policy)
            .Where(change => change.IsLarge && choices.Overrides.All(given => given.Store != change.Store))
            .MaxBy(change => change.Size);
    }

    private static IEnumerable<LevelChange> Between(Policy before, Policy after)
    {
        var stores = before.Stores.Join(
            after.Stores,
            old => old.Id,
            now => now.Id,
            (old, now) => new LevelChange(now.Id, old.OrderUpTo, now.OrderUpTo));
        return before.HasWarehouse && after.HasWarehouse
            ? stores.Prepend(new LevelChange(null, before.Warehouse.OrderUpTo, after.Warehouse.OrderUpTo))
            : stores;
    }
}
