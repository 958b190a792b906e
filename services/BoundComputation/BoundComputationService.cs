using Microsoft.Extensions.DependencyInjection;
using SupplyChain.BoundComputation.Jobs;
using SupplyChain.Contracts.Products;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.BoundComputation;

/// <summary>Proves how little any policy could cost on each new forecast. It stores nothing.</summary>
public static class BoundComputationService
{
    internal const string Name = "bound-computation";

    public static IServiceCollection AddBoundComputation(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddJobHandler<ForecastUpdated, ComputeBound>();
}
