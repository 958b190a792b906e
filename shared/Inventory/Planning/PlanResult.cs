using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Planning;

/// <summary>A policy with its certificate. All costs come from random numbers that the search never saw.</summary>
/// <param name="Report">The policy's simulated cost, fill rate and stock.</param>
/// <param name="LowerBound">A cost that no policy of any kind can go below; null when no bound is valid.</param>
/// <param name="NoBoundReason">Why there is no bound.</param>
/// <param name="Textbook">The cheapest textbook policy, from which the saving is measured.</param>
/// <param name="InForce">The policy in force, priced on the same demand, if one was given.</param>
/// <param name="Search">What the branch and bound did, if there was one.</param>
public sealed record PlanResult(
    Policy Policy,
    SimulationReport Report,
    double? LowerBound,
    string? NoBoundReason,
    Alternative Textbook,
    Alternative? InForce = null,
    TreeSearchReport? Search = null)
{
    /// <summary>
    /// What each store's pair means in practice, in the network's order. Empty if that was not worked out.
    /// </summary>
    public IReadOnlyList<StorePair> Pairs { get; init; } = [];

    public Estimate Cost => Report.Cost;

    /// <summary>Cost over lower bound, less 1: the most that any other policy could still save, up to the cost's error.</summary>
    public double? Gap => LowerBound switch
    {
        > 0 and var bound => Math.Max(0, Cost.Mean / bound - 1),
        not null when Cost.Mean <= 0 => 0,
        _ => null,
    };

    /// <summary>The share of the textbook policy's cost that is saved.</summary>
    public double Saving => Textbook.Cost.Mean > 0 ? 1 - Cost.Mean / Textbook.Cost.Mean : 0;

    /// <summary>With <see cref="Pairs"/> worked out, if they are not yet.</summary>
    public PlanResult WithPairs(Network network) =>
        Pairs.Count > 0 ? this : this with { Pairs = StorePair.Of(network, Policy) };
}

/// <summary>Another policy, priced on the same random demand as the chosen one.</summary>
/// <param name="ExtraCost">What it costs beyond the chosen policy. Being paired, this is sharper than either cost.</param>
public sealed record Alternative(Policy Policy, Estimate Cost, double FillRate, Estimate ExtraCost);
