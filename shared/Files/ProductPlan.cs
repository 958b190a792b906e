using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Files;

/// <summary>A product, the network that was planned for it, and the result.</summary>
public sealed record ProductPlan(string Product, Network Network, PlanResult Result);

/// <summary>What it takes to run a product's policy: the levels, and the network's packs and minimum orders.</summary>
public sealed record ProductPolicy(string Product, Network Network, Policy Policy);

/// <summary>A product that was left out while the others went ahead.</summary>
public sealed record SkippedProduct(string Product, string Reason);
