namespace SupplyChain.Inventory.Networks;

/// <summary>An (s,S) pair: when the position is at or below the reorder point, order up to the other level.</summary>
public readonly record struct Levels(int ReorderPoint, int OrderUpTo);

/// <summary>One store's (s,S) pair.</summary>
public sealed record StoreLevels(string Id, int ReorderPoint, int OrderUpTo);
