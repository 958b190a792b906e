using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Planning;

/// <summary>What a branch and bound did, with what it proved apart from what it only assumed.</summary>
/// <param name="Nodes">Sets of policies that were bounded.</param>
/// <param name="PrunedByProof">Nodes given up on a bound that holds only the warehouse's pair, which is a proof.</param>
/// <param name="PrunedByHeuristic">Nodes given up on a bound that holds stores' pairs too. A rationed store can do better than that bound.</param>
/// <param name="Simulated">Single policies that were simulated.</param>
/// <param name="Finished">Whether every policy between <paramref name="Lowest"/> and <paramref name="Highest"/> was simulated or pruned.</param>
/// <param name="WarehouseRangeProven">Whether it is proven that no better policy has a warehouse pair outside those two.</param>
/// <param name="Lowest">The lowest levels searched: the warehouse's, then each store's.</param>
/// <param name="Highest">The highest levels searched.</param>
public sealed record TreeSearchReport(
    long Nodes,
    long PrunedByProof,
    long PrunedByHeuristic,
    long Simulated,
    bool Finished,
    bool WarehouseRangeProven,
    IReadOnlyList<Levels> Lowest,
    IReadOnlyList<Levels> Highest)
{
    public long Pruned => PrunedByProof + PrunedByHeuristic;
}
