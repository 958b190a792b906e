using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Replanning;

/// <summary>A proposal and the policy in force, priced on the same fresh demand.</summary>
/// <param name="Kept">
/// The policy in force, with its own certificate on the new forecast. Null if there is none that still applies.
/// </param>
public sealed record PolicyPrices(PlanResult Proposed, PlanResult? Kept);

/// <summary>Which policy is in force from now on.</summary>
/// <param name="Published">Whether it is a new one.</param>
/// <param name="Reason">Why, in words for a planner.</param>
/// <param name="Result">The policy, priced on the new forecast.</param>
public sealed record PolicyDecision(bool Published, string Reason, PlanResult Result)
{
    /// <summary>The result's <see cref="PlanResult.MissedTargets"/> on the network that was decided for.</summary>
    public IReadOnlyList<MissedTarget> MissedTargets { get; init; } = [];
}
