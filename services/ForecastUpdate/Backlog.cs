using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <param name="Released">Whether it has been put among the waiting events. It stays until it has left them.</param>
[StoredIn("forecast-update.backlog")]
internal sealed record BacklogEntry(EventAccepted Event, string? TraceParent, bool Released = false);

/// <summary>
/// Holds the events of uploads and other bulk changes, and lets only a few at a time into the rounds. So a live update
/// never finds more than those few ahead of it in any queue. An event that is dated ahead waits for its time.
/// </summary>
internal sealed partial class Backlog(
    Documents<BacklogEntry> entries,
    Documents<WaitingEvent> waiting,
    Schedule schedule,
    PlatformSettings settings,
    TimeProvider clock,
    ILogger<Backlog> log) : BackgroundService
{
    /// <summary>How far another replica's clock may be ahead without holding its events up.</summary>
    public static readonly TimeSpan Skew = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly Channel<bool> nudges =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private KeyRange Due => KeyRange.All with { Before = Key.Part(clock.GetUtcNow() + Skew) };

    public async Task AddAsync(EventAccepted accepted, CancellationToken cancellation)
    {
        await entries.InsertAsync(KeyOf(accepted), new(new BacklogEntry(accepted, Activity.Current?.Id)), cancellation);
        Nudge();
    }

    public async Task<bool> HasWorkAsync(CancellationToken cancellation) =>
        await entries.RangeAsync(Due, 1, cancellation) is not [];

    /// <summary>There may be room for another round. Other replicas find that out by polling.</summary>
    public void Nudge() => nudges.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var poll = clock.CreateTimer(_ => Nudge(), null, TimeSpan.Zero, PollInterval);
        await foreach (var _ in nudges.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                var first = await entries.RangeAsync(Due, settings.BulkRounds, stoppingToken);
                await Task.WhenAll(first.Select(entry => AdvanceAsync(entry, stoppingToken)));
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                if (failure is not StoreUnavailableException)
                    LogFault(failure);
            }
        }
    }

    private static string KeyOf(EventAccepted accepted) =>
        Key.Of(Key.Part(accepted.Cause.ReceivedAt), accepted.Subject.Id, accepted.Cause.EventId);

    private async Task AdvanceAsync(BacklogEntry entry, CancellationToken cancellation)
    {
        var (accepted, key) = (entry.Event, KeyOf(entry.Event));
        if (!entry.Released)
        {
            await schedule.QueueAsync(accepted, entry.TraceParent, cancellation);
            await entries.UpdateAsync(key, known => known is null ? null : new(known with { Released = true }), cancellation);
        }
        else if (await waiting.GetAsync(accepted.Subject.WaitingKeyOf(accepted.Cause), cancellation) is null)
        {
            await entries.DeleteAsync([key], cancellation);
            Nudge();
        }
    }

    [LoggerMessage(LogLevel.Error, "The backlog could not be worked on")]
    private partial void LogFault(Exception fault);
}
