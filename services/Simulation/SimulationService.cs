using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Seasons;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Simulation.Jobs;

namespace SupplyChain.Simulation;

/// <summary>Prices what the optimizer proposes, on random numbers that its search never saw. It stores nothing.</summary>
public static class SimulationService
{
    internal const string Name = "simulation";

    public static IServiceCollection AddSimulation(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddJobHandler<PolicyProposed, PricePolicy>()
        .AddJobHandler<ReplenishmentPlanned, ProjectStock>()
        .AddJobHandler<OrdersProposed, SimulateSeason>();
}
