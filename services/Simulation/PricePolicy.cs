using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Planning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation;

internal sealed class PricePolicy(PlanningJobs jobs, PlatformSettings settings) : IHandler<PolicyProposed>
{
    public Task HandleAsync(PolicyProposed message, CancellationToken cancellation) => jobs.RunAsync(
        message.Round,
        SimulationService.Name,
        "price",
        limit => Price(message, limit),
        (round, prices) => new PolicyPriced(round, message.Forecast, message.InForce, prices.Proposed, prices.Kept),
        cancellation);

    private (PlanResult Proposed, PlanResult? Kept) Price(PolicyProposed message, CancellationToken cancellation)
    {
        var (network, options) = (message.Forecast.Network, settings.OptionsFor(message.Forecast.Choices));
        var comparable = message.InForce?.Rationing == options.Rationing ? message.InForce : null;
        var proposed = Planner.Price(network, message.Proposal, message.Bound, options, comparable, cancellation);
        if (proposed.InForce?.Policy is not { } inForce)
            return (proposed, null);

        // If the policy in force is kept, its certificate must be on the new forecast too.
        return (proposed, inForce.Equals(proposed.Policy)
            ? proposed with { InForce = null }
            : Planner.Price(network, message.Proposal with { Policy = inForce }, message.Bound, options, cancellation: cancellation));
    }
}
