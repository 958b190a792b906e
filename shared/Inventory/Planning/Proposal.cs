using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Planning;

/// <summary>What a search ends with, before it is priced on fresh random numbers.</summary>
/// <param name="Policy">The best policy found.</param>
/// <param name="Textbook">The cheapest variant of the textbook policy.</param>
/// <param name="Search">What the branch and bound did, if there was one.</param>
public sealed record Proposal(Policy Policy, Policy Textbook, TreeSearchReport? Search = null);
