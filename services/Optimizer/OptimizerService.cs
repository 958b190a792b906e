using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Optimizer.Jobs;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.Optimizer.Stock;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

/// <summary>Keeps stock, searches for policies and orders, and decides which are published.</summary>
public static class OptimizerService
{
    internal const string Name = "optimizer";

    public static IServiceCollection AddOptimizer(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddPurchasing()
        .AddJobHandler<BoundComputed, SearchPolicy>()
        .AddHandler<PolicyPriced, DecidePolicy>()
        .AddJobHandler<SeasonUpdated, SolveSeason>()
        .AddHandler<OrdersSimulated, DecideOrders>()
        .AddHandler<StockChanged, RecordStock>()
        .AddJobHandler<ReplenishmentDue, PlanReplenishment>()
        .AddHandler<SalesDeleted, DeleteProduct>()
        .AddOutbox<StockRecord>()
        .AddOutbox<LastDecision>();
}
