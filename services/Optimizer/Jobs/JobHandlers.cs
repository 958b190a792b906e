using Microsoft.Extensions.DependencyInjection;

namespace SupplyChain.Optimizer.Jobs;

/// <summary>This service's part in the jobs that pages start.</summary>
internal static class JobHandlers
{
    public static IServiceCollection AddJobHandlers(this IServiceCollection services) => services;
}
