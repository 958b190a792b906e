using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Replanning;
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

    private PolicyPrices Price(PolicyProposed message, CancellationToken cancellation) => Replanner.Price(
        message.Forecast.Network,
        message.Proposal,
        message.Bound,
        message.InForce,
        settings.OptionsFor(message.Forecast.Choices),
        cancellation);
}
