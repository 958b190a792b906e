using System.Text.Json.Serialization;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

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

    /// <summary>
    /// For a product that shares a supplier's orders: its part in their certificate. Its own cost then holds the surcharges.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public JointFigures? Joint { get; init; }

    public Estimate Cost => Report.Cost;

    /// <summary>Cost over lower bound, less 1: the most that any other policy could still save, up to the cost's error.</summary>
    public double? Gap => Savings.Gap(Cost.Mean, LowerBound);

    /// <summary>The part of <see cref="Cost"/> that is unit costs.</summary>
    public double Purchases => Report.CostSplit.Purchase;

    /// <summary>
    /// The same part of the textbook policy's cost. It equals <see cref="Purchases"/>, with lost sales too: a lost unit
    /// is charged its unit costs as if it had been bought, or running out would look like a saving.
    /// </summary>
    public double TextbookPurchases => Purchases;

    /// <summary>The share that is saved of the textbook policy's cost without purchases, which no policy changes.</summary>
    public double Saving => Savings.Share(Cost.Mean, Textbook.Cost.Mean, Purchases);

    /// <summary>The stores whose fill rate is more than one point below their target, in the network's order.</summary>
    public IReadOnlyList<MissedTarget> MissedTargets(Network network)
    {
        var fillRates = Report.Stores.ToLookup(store => store.Id, store => store.FillRate);
        return
        [
            .. from store in network.Stores
               let target = store.Terms.FillRateTarget
               let fillRate = fillRates[store.Id].FirstOrDefault()
               where target - fillRate > MissedTarget.Tolerance
               select new MissedTarget(store.Id, target!.Value, fillRate!.Value),
        ];
    }

    /// <summary>With <see cref="Pairs"/> worked out, if they are not yet.</summary>
    public PlanResult WithPairs(Network network) =>
        Pairs.Count > 0 ? this : this with { Pairs = StorePair.Of(network, Policy) };
}

/// <summary>Another policy, priced on the same random demand as the chosen one.</summary>
/// <param name="ExtraCost">What it costs beyond the chosen policy. Being paired, this is sharper than either cost.</param>
public sealed record Alternative(Policy Policy, Estimate Cost, double FillRate, Estimate ExtraCost);
