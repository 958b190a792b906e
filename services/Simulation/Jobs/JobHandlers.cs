using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Jobs;

namespace SupplyChain.Simulation.Jobs;

/// <summary>This service's part in the jobs that pages start.</summary>
internal static class JobHandlers
{
    public static IServiceCollection AddJobHandlers(this IServiceCollection services) => services
        .AddJobStep<WhatIfSearched, PriceWhatIf>()
        .AddJobStep<BacktestPrepared, RunBacktest>()
        .AddJobStep<ComparisonPrepared, CompareLevels>()
        .AddJobStep<StockPathRequested, SampleStockPath>();
}
