using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.Networks;

/// <summary>A location that the warehouse supplies and that meets customers' demand.</summary>
public sealed record Store(string Id, LocationTerms Terms, DemandDistribution Demand);
