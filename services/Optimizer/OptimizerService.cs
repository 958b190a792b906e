using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Optimizer.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

/// <summary>Searches for policies and seasonal orders, and decides which are published.</summary>
public static class OptimizerService
{
    internal const string Name = "optimizer";

    public static IServiceCollection AddOptimizer(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddJobHandler<BoundComputed, SearchPolicy>()
        .AddHandler<PolicyPriced, DecidePolicy>()
        .AddJobHandler<SeasonUpdated, SolveSeason>()
        .AddHandler<OrdersSimulated, DecideOrders>()
        .AddOutbox<LastDecision>();
}
