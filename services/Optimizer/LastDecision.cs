using SupplyChain.Contracts;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Optimizer;

/// <summary>Where a product or a season stands. Work on a round up to this one has been overtaken, and is dropped.</summary>
/// <param name="Version">Of the policy in force, or of the latest second order.</param>
[StoredIn("optimizer.decisions")]
internal sealed record LastDecision(long Round, long Version, Policy? InForce = null);
