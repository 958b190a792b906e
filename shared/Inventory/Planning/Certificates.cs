using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Planning;

/// <summary>
/// A proposal, its textbook policy and the policy in force, priced together: exactly where that can be done.
/// </summary>
internal sealed class Certificates
{
    private const int Proposed = 0, Textbook = 1, InForce = 2;

    private readonly Network network;
    private readonly Proposal proposal;
    private readonly BoundResult? bound;
    private readonly Policy[] policies;
    private readonly IPricing pricing;

    /// <param name="inForce">Must fit the network.</param>
    public Certificates(
        Network network,
        Proposal proposal,
        BoundResult? bound,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation)
    {
        (this.network, this.proposal, this.bound) = (network, proposal, bound);
        policies = inForce is null ? [proposal.Policy, proposal.Textbook] : [proposal.Policy, proposal.Textbook, inForce];
        List<Levels[]> levels = [.. policies.Select(policy => policy.ByLocation(network))];
        var simulation = new SimulationOptions { Seed = options.Seed, Threads = options.Threads, Runs = 48 };

        // How often stores that move together share an order shows only in a simulation.
        var sharesInStep = network is { Correlation: > 0, Stores: [{ Terms.Joint: not null }, _, ..] };
        pricing = !sharesInStep && ExactPricing.Applies(network, levels)
            ? new ExactPricing(network, levels)
            : new Pricing(
                network, policies, simulation, usualPeriods: (int)(10_000 * Math.Min(1, options.Effort)), cancellation);
    }

    public PlanResult OfProposal() =>
        Of(Proposed) with { InForce = policies.Length > InForce ? Beside(Proposed, InForce) : null };

    public PlanResult? OfPolicyInForce() => policies.Length > InForce ? Of(InForce) : null;

    private PlanResult Of(int policy) => new(
        policies[policy],
        pricing.Report(policy),
        bound?.LowerBound,
        bound is null ? "No bound was computed." : bound.NoBoundReason,
        Beside(policy, Textbook),
        Search: proposal.Search)
    {
        Pairs = StorePair.Of(network, policies[policy]),
        Joint = JointFigures.Of(network, pricing.Report(policy), pricing.Report(Textbook), bound?.JointPart),
    };

    private Alternative Beside(int chosen, int other)
    {
        var report = pricing.Report(other);
        return new Alternative(policies[other], report.Cost, report.FillRate, pricing.Difference(other, beyond: chosen));
    }
}
