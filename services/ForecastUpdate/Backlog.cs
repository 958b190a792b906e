using System.Diagnostics;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Holds the events of uploads and other bulk changes, and lets only a few at a time into the rounds. So a live update
/// never finds more than those few ahead of it in any queue. An event that is dated ahead waits for its time.
/// </summary>
internal sealed class Backlog(
    Documents<BacklogEntry> entries,
    Documents<WaitingEvent> waiting,
    Documents<RoundState> states,
    BulkWork work,
    Schedule schedule,
    PlatformSettings settings,
    TimeProvider clock,
    ILogger<Backlog> log) : StoreWatcher(TimeSpan.FromMilliseconds(500), clock, log)
{
    private const string Held = BulkWork.Held, Released = BulkWork.Released;

    public async Task AddAsync(EventAccepted accepted, CancellationToken cancellation)
    {
        await entries.InsertAsync(
            KeyOf(Held, accepted), new(new BacklogEntry(accepted, Activity.Current?.Id)), cancellation);
        Nudge();
    }

    private static string KeyOf(string state, EventAccepted accepted) =>
        Key.Of(state, Key.Part(accepted.Cause.ReceivedAt), accepted.Subject.Id, accepted.Cause.EventId);

    protected override async Task LookAsync(CancellationToken cancellation)
    {
        var released = await entries.ScanAsync(KeyRange.Under(Released), cancellation).ToListAsync(cancellation);
        var done = await released.Select(entry => entry.Event).ToAsyncEnumerable()
            .Where(TakesNoRoomAsync)
            .Select(each => KeyOf(Released, each))
            .ToListAsync(cancellation);
        if (done.Count > 0)
            await entries.DeleteAsync(done, cancellation);

        if (settings.BulkRounds - released.Count + done.Count is > 0 and var room)
        {
            var next = await entries.RangeAsync(work.Due, room, cancellation);
            await Task.WhenAll(next.Select(entry => ReleaseAsync(entry, cancellation)));
        }
    }

    private async ValueTask<bool> TakesNoRoomAsync(EventAccepted released, CancellationToken cancellation) =>
        await waiting.GetAsync(released.Subject.WaitingKeyOf(released.Cause), cancellation) is null
        || await states.GetAsync(released.Subject.KeyOf(), cancellation) is { IsParked: true };

    private async Task ReleaseAsync(BacklogEntry entry, CancellationToken cancellation)
    {
        await schedule.QueueAsync(entry.Event with { IsBulk = true }, entry.TraceParent, cancellation);
        await entries.InsertAsync(KeyOf(Released, entry.Event), new(entry), cancellation);
        await entries.DeleteAsync([KeyOf(Held, entry.Event)], cancellation);
    }
}
