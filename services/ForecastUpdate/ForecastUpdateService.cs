using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate;

/// <summary>Keeps sales and signals, refits forecasts, and starts each subject's rounds.</summary>
public static class ForecastUpdateService
{
    internal const string Name = "forecast-update";

    public static IServiceCollection AddForecastUpdate(this IServiceCollection services) => services
        .AddJobHandlers()
        .AddSingleton<Schedule>()
        .AddSingleton<ProductFits>()
        .AddSingleton<ProductForecasts>()
        .AddSingleton<SeasonForecasts>()
        .AddHandler<EventAccepted, QueueEvent>()
        .AddHandler<RoundDue, StartRound>(concurrency: 8)
        .AddHandler<RoundAnnounced, EndRound>()
        .AddHandler<RestartRequested, RestartRounds>(concurrency: 1)
        .AddHostedService(provider => provider.GetRequiredService<RestartRounds>())
        .AddOutbox<RoundState>();
}
