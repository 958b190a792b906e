using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>What the policies in one node of a tree search cost at least, unit costs included. It is infinite for an empty node.</summary>
/// <param name="Levels">The pairs that solve the node's subproblems, the warehouse's first: a good policy to try or to branch around.</param>
/// <param name="Rungs">Where on each of the ladders of prices the search ended, and so where a child's starts.</param>
internal sealed record NodeBound(double Cost, IReadOnlyList<Levels> Levels, IReadOnlyList<int> Rungs);
