using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate.Suppliers;

/// <summary>This service's part in planning a supplier's products together: the rhythm that each round plans with.</summary>
internal static class SupplierSetup
{
    public static IServiceCollection AddSuppliers(this IServiceCollection services) => services
        .AddSingleton<SupplierMembers>()
        .AddSingleton<Coordinator>()
        .AddWorker<SupplierRefresh>()
        .AddHandler<SupplierChanged, SupplierRefresh>()
        .AddHandler<MembersChanged, SupplierRefresh>()
        .AddOutbox<SupplierPart>()
        .AddOutbox<CurrentRhythm>();
}
