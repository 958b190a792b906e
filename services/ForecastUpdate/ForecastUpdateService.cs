using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ForecastUpdate.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate;

/// <summary>Keeps sales, drivers and signals, refits forecasts, and starts each subject's rounds.</summary>
public static class ForecastUpdateService
{
    internal const string Name = "forecast-update";

    public static IServiceCollection AddForecastUpdate(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddSingleton<Schedule>()
        .AddSingleton<SalesArchive>()
        .AddSingleton<DriverArchive>()
        .AddSingleton<FactReader>()
        .AddSingleton<Followers>()
        .AddSingleton<AssortmentLearner>()
        .AddSingleton<ProductFits>()
        .AddWorker<Backlog>()
        .AddWorker<AssortmentRefresh>()
        .AddWorker<Version1Migration>()
        .AddHandler<UploadStaged, RecordUpload>(concurrency: 1)
        .AddHandler<SharedDriversAccepted, RecordSharedDrivers>(concurrency: 1)
        .AddSingleton<ProductForecasts>()
        .AddSingleton<SeasonForecasts>()
        .AddHandler<EventAccepted, QueueEvent>()
        .AddHandler<RoundDue, StartRound>(concurrency: 8)
        .AddHandler<RoundAnnounced, EndRound>()
        .AddHandler<RestartRequested, RestartRounds>(concurrency: 1)
        .AddHostedService(provider => provider.GetRequiredService<RestartRounds>())
        .AddOutbox<RoundState>();

    /// <summary>A background service that handlers call too.</summary>
    private static IServiceCollection AddWorker<T>(this IServiceCollection services)
        where T : BackgroundService =>
            services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());
}
