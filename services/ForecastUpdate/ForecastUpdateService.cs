using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ForecastUpdate.Jobs;
using SupplyChain.ForecastUpdate.Suppliers;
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
        .AddSuppliers()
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
        .AddHandler<RoundParked, EndRound>()
        .AddHandler<RestartRequested, RestartRounds>(concurrency: 1)
        .AddHostedService(provider => provider.GetRequiredService<RestartRounds>())
        .AddOutbox<RoundState>();
}
