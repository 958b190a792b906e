using SupplyChain.Contracts.Orders;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation;

internal sealed class ProjectStock(PlanningJobs jobs, PlatformSettings settings) : IHandler<ReplenishmentPlanned>
{
    public Task HandleAsync(ReplenishmentPlanned message, CancellationToken cancellation) => jobs.RunAsync(
        message.Round,
        SimulationService.Name,
        "project",
        limit => Project(message.Proposal.ToOrders(), message.Basis, limit),
        (round, projection) => new ReplenishmentProposed(round, message.Proposal, message.Basis.Periods, projection),
        cancellation);

    private StockProjection Project(TodaysOrders orders, OrderBasis basis, CancellationToken cancellation) =>
        Replanner.Project(
            Forecast.Restore(basis.Network, basis.Outlook),
            basis.Policy,
            basis.Stock,
            orders,
            settings.OptionsFor(basis.Choices),
            basis.PeriodsAhead,
            basis.Periods.Count,
            cancellation);
}
