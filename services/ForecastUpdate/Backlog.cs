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

[StoredIn("forecast-update.backlog")]
internal sealed record BacklogEntry(EventAccepted Event, string? TraceParent);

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

    /// <summary>An entry is held, and then released for as long as its event is among the waiting ones.</summary>
    private const string Held = "held", Released = "released";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly Channel<bool> nudges =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private KeyRange Due => KeyRange.Under(Held) with { Before = Key.Of(Held, Key.Part(clock.GetUtcNow() + Skew)) };

    public async Task AddAsync(EventAccepted accepted, CancellationToken cancellation)
    {
        await entries.InsertAsync(
            KeyOf(Held, accepted), new(new BacklogEntry(accepted, Activity.Current?.Id)), cancellation);
        Nudge();
    }

    public async Task<bool> HasWorkAsync(CancellationToken cancellation) =>
        await entries.RangeAsync(Due, 1, cancellation) is not []
        || await entries.RangeAsync(KeyRange.Under(Released), 1, cancellation) is not [];

    /// <summary>There may be room for another round. Other replicas find that out by polling.</summary>
    public void Nudge() => nudges.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var poll = clock.CreateTimer(_ => Nudge(), null, TimeSpan.Zero, PollInterval);
        await foreach (var _ in nudges.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await AdvanceAsync(stoppingToken);
            }
            catch (StoreUnavailableException)
            {
                // An outage is logged by the handlers that it holds up.
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogFault(failure);
            }
        }
    }

    private static string KeyOf(string state, EventAccepted accepted) =>
        Key.Of(state, Key.Part(accepted.Cause.ReceivedAt), accepted.Subject.Id, accepted.Cause.EventId);

    private async Task AdvanceAsync(CancellationToken cancellation)
    {
        var released = await entries.ScanAsync(KeyRange.Under(Released), cancellation).ToListAsync(cancellation);
        var done = await released.Select(entry => entry.Event).ToAsyncEnumerable()
            .Where(async (each, token) => await waiting.GetAsync(each.Subject.WaitingKeyOf(each.Cause), token) is null)
            .Select(each => KeyOf(Released, each))
            .ToListAsync(cancellation);
        if (done.Count > 0)
            await entries.DeleteAsync(done, cancellation);

        if (settings.BulkRounds - released.Count + done.Count is > 0 and var room)
        {
            await Task.WhenAll(
                (await entries.RangeAsync(Due, room, cancellation)).Select(entry => ReleaseAsync(entry, cancellation)));
        }
    }

    private async Task ReleaseAsync(BacklogEntry entry, CancellationToken cancellation)
    {
        await schedule.QueueAsync(entry.Event, entry.TraceParent, cancellation);
        await entries.InsertAsync(KeyOf(Released, entry.Event), new(entry), cancellation);
        await entries.DeleteAsync([KeyOf(Held, entry.Event)], cancellation);
    }

    [LoggerMessage(LogLevel.Error, "The backlog could not be worked on")]
    private partial void LogFault(Exception fault);
}
