using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>From each product's request to its supplier's order, and back to the product.</summary>
internal static class PurchasingSetup
{
    public static IServiceCollection AddPurchasing(this IServiceCollection services) => services
        .AddSingleton<SupplierEntries>()
        .AddSingleton<RequestFiling>()
        .AddSingleton<PendingDecisions>()
        .AddSingleton<PurchaseOrderStore>()
        .AddWorker<DecisionSchedule>()
        .AddHandler<PurchaseTermsChanged, ReviewPurchases>()
        .AddHandler<PlannedWithoutStock, LeaveOut>()
        .AddHandler<OrdersWithdrawn, LeaveOut>()
        .AddJobHandler<PurchasesDue, DecidePurchases>()
        .AddJobHandler<PurchaseSettled, SettleOrders>()
        .AddOutbox<SupplierEntry>()
        .AddOutbox<DecisionTurn>()
        .AddOutbox<CurrentPurchaseOrder>();
}
