using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Keeps one round under way for each subject that has events waiting. An event is stored before the state is read, and the
/// state is set to rest before the events are read, so whichever comes second sees the other and no event is left behind.
/// </summary>
internal sealed class Schedule(
    Documents<RoundState> states, Documents<WaitingEvent> waiting, Stalls stalls, TimeProvider clock)
{
    /// <summary>
    /// One insert and one read, however busy the subject is. The round does the rest, once for all that wait.
    /// </summary>
    public async Task QueueAsync(EventAccepted accepted, string? traceParent, CancellationToken cancellation)
    {
        var queued = new WaitingEvent(accepted, clock.GetUtcNow(), traceParent);
        await waiting.InsertAsync(accepted.Subject.WaitingKeyOf(accepted.Cause), new(queued), cancellation);
        await WakeAsync(accepted.Subject, state => HasStalled(state) || (state.IsParked && !accepted.IsBulk), cancellation);
    }

    /// <summary>Marks a round as waiting for its supplier's decision. A live event does not wait with it.</summary>
    public async Task ParkAsync(Subject subject, long round, CancellationToken cancellation)
    {
        await states.UpdateAsync(
            subject.KeyOf(),
            state => state is { BusySince: not null } && state.Number == round ? new(state with { IsParked = true }) : null,
            cancellation);
        if (await waiting.ScanAsync(subject.Range(), cancellation).AnyAsync(each => !each.Event.IsBulk, cancellation))
            await WakeAsync(subject, state => state.IsParked, cancellation);
    }

    /// <summary>Asks for a round, unless one is under way. One that has stalled is overtaken.</summary>
    public Task WakeAsync(Subject subject, CancellationToken cancellation) => WakeAsync(subject, HasStalled, cancellation);

    /// <param name="isLost">Whether to overtake the round under way.</param>
    /// <returns>Whether a round was asked for.</returns>
    public async Task<bool> WakeAsync(Subject subject, Func<RoundState, bool> isLost, CancellationToken cancellation)
    {
        var asked = false;
        await states.UpdateAsync(subject.KeyOf(), state =>
        {
            var latest = state?.Number ?? 0;
            asked = state?.BusySince is null || isLost(state);
            return asked
                ? new(new RoundState(latest, clock.GetUtcNow(), state?.Basis), new RoundDue(subject, latest))
                : null;
        }, cancellation);
        return asked;
    }

    /// <summary>Marks a round as over, and asks for the next if events came meanwhile.</summary>
    public async Task RestAsync(Subject subject, long round, CancellationToken cancellation)
    {
        await states.UpdateAsync(
            subject.KeyOf(),
            state => state?.Number == round ? new(state with { BusySince = null, IsParked = false }) : null,
            cancellation);
        if (await waiting.RangeAsync(subject.Range(), 1, cancellation) is not [])
            await WakeAsync(subject, cancellation);
    }

    private bool HasStalled(RoundState state) => clock.GetUtcNow() - state.BusySince >= stalls.Patience;
}
