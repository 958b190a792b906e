namespace SupplyChain.Inventory.Horizons;

/// <summary>The stock with which a horizon's first period starts. Nothing else is on its way.</summary>
/// <param name="Warehouse">Units on hand.</param>
/// <param name="Stores">For each store in the network's order: on hand, less backorders.</param>
public sealed record OpeningStock(int Warehouse, IReadOnlyList<int> Stores);
