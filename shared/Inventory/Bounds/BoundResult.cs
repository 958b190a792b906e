using System.Text.Json.Serialization;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Costs a period that no policy of any kind can go below.</summary>
/// <param name="LowerBound">The highest of the bounds; null when none is valid for the network.</param>
/// <param name="Bounds">
/// Each valid bound by name: <c>lagrangian</c>, <c>inducedPenalty</c> and, where it gains on that, <c>tunedPenalty</c>.
/// Direct supply has <c>exact</c> in their place. <c>randomLeadTime</c> adds what a supplier's delays must cost.
/// </param>
/// <param name="NoBoundReason">Why there is none, in words for a planner.</param>
/// <param name="StartingPolicies">The pairs that solve the bounds' subproblems, from which a search does well to start.</param>
public sealed record BoundResult(
    double? LowerBound,
    IReadOnlyDictionary<string, double> Bounds,
    string? NoBoundReason,
    IReadOnlyList<Policy> StartingPolicies)
{
    /// <summary>
    /// For a product that shares a supplier's orders: its part of the supplier's bound, which is no bound on its own cost.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double? JointPart { get; init; }
}
