using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.BoundComputation;

internal sealed class ComputeBound(PlanningJobs jobs, PlatformSettings settings) : IHandler<ForecastUpdated>
{
    public Task HandleAsync(ForecastUpdated message, CancellationToken cancellation) => jobs.RunAsync(
        message.Round,
        BoundComputationService.Name,
        "bound",
        limit => Replanner.Bound(message.Forecast.Network, settings.OptionsFor(message.Forecast.Choices), limit),
        (round, bound) => new BoundComputed(round, message.Forecast, bound),
        cancellation);
}
