using System.Diagnostics.Metrics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Starts another round for each stalled subject: by itself when the last seems lost, and at once on request.
/// </summary>
internal sealed partial class RestartRounds(
    Stalls stalls,
    Schedule schedule,
    WorkQueues queues,
    IMeterFactory meters,
    TimeProvider clock,
    ILogger<RestartRounds> log)
    : BackgroundService, IHandler<RestartRequested>
{
    /// <summary>The longest wait between two restarts, as a multiple of the first.</summary>
    private const int MostBackoff = 16;

    private readonly Counter<long> restarts = meters.Create(Telemetry.Name)
        .CreateCounter<long>("supplychain.rounds.restarted", "{round}", "Rounds started in place of a stalled one.");

    public Task HandleAsync(RestartRequested message, CancellationToken cancellation) =>
        RestartAsync((_, began) => began < message.Time, cancellation);

    internal async Task LookAsync(CancellationToken cancellation)
    {
        try
        {
            // Behind a backlog a round is late, not lost, and another would only lengthen the queue.
            if (await stalls.FindAsync(cancellation).AnyAsync(cancellation) && await AreQueuesEmptyAsync(cancellation))
                await RestartAsync(SeemsLost, cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            // An outage is logged by those whom it holds up.
            if (failure is not (StoreUnavailableException or BrokerUnavailableException))
                LogFault(failure);
        }
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => stalls.WatchAsync(LookAsync, stoppingToken);

    private async Task<bool> AreQueuesEmptyAsync(CancellationToken cancellation) =>
        (await queues.CountAsync(cancellation)).All(queue => queue.Waiting == 0);

    /// <summary>Each try gets as long as all before it, so a failing or slow round is seldom repeated.</summary>
    private bool SeemsLost(Stall stall, DateTimeOffset began)
    {
        var backoff = Math.Clamp((began - stall.Since) / stalls.Patience, 1, MostBackoff);
        return clock.GetUtcNow() - began > backoff * stalls.Patience;
    }

    private async Task RestartAsync(Func<Stall, DateTimeOffset, bool> isLost, CancellationToken cancellation)
    {
        await foreach (var stall in stalls.FindAsync(cancellation))
        {
            if (!await schedule.WakeAsync(stall.Subject, state => isLost(stall, state.BusySince!.Value), cancellation))
                continue;
            restarts.Add(1);
            LogRestarted(stall.Subject.KindName, stall.Subject.Id, stall.Since);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The {Kind} {Subject} has waited since {Since:O}, so its round is started again")]
    private partial void LogRestarted(string kind, string subject, DateTimeOffset since);

    [LoggerMessage(LogLevel.Error, "Stalled rounds could not be restarted")]
    private partial void LogFault(Exception fault);
}
