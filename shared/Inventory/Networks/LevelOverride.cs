namespace SupplyChain.Inventory.Networks;

/// <summary>One location's pair as a planner has set it. The other locations are planned around it.</summary>
/// <param name="Store">Null for the warehouse.</param>
public sealed record LevelOverride(string? Store, int ReorderPoint, int OrderUpTo);
