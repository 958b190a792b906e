namespace SupplyChain.Inventory.Bounds;

/// <summary>A bound whose shares have been chosen, but which has not yet been proven.</summary>
/// <param name="Estimate">Its value on the coarse relaxation.</param>
/// <param name="Prove">Solves it in single units, which at high volumes is most of the work.</param>
internal sealed record Candidate(double Estimate, Func<RelaxedSolution> Prove);
