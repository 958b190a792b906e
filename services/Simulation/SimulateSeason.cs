using SupplyChain.Contracts.Seasons;
using SupplyChain.Inventory.Seasons;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation;

internal sealed class SimulateSeason(PlanningJobs jobs, PlatformSettings settings) : IHandler<OrdersProposed>
{
    public Task HandleAsync(OrdersProposed message, CancellationToken cancellation) => jobs.RunAsync(
        message.Round,
        SimulationService.Name,
        "simulate",
        limit => message.Orders.Second is { } second
            ? SeasonSimulator.FromSecondOrder(message.Orders.Season, second, settings.Seed, cancellation: limit)
            : SeasonSimulator.FromFirstOrder(message.Orders.Season, message.Orders.First.FirstOrder, settings.Seed, cancellation: limit),
        (round, outcome) => new OrdersSimulated(round, message.Orders, outcome),
        cancellation);
}
