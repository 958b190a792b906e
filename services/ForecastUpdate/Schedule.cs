using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Keeps one round under way for each subject that has events waiting. An event is stored before the state is read, and the
/// state is set to rest before the events are read, so whichever comes second sees the other and no event is left behind.
/// </summary>
internal sealed class Schedule(Documents<RoundState> states, Documents<WaitingEvent> waiting, TimeProvider clock)
{
    /// <summary>A round this old may have been lost, with a purged queue for instance, so the next event overtakes it.</summary>
    internal static readonly TimeSpan Patience = TimeSpan.FromMinutes(30);

    /// <summary>Asks for a round, unless one is under way.</summary>
    public Task WakeAsync(Subject subject, CancellationToken cancellation) => states.UpdateAsync(
        subject.KeyOf(),
        state => clock.GetUtcNow() - state?.BusySince < Patience
            ? null
            : new(new RoundState(state?.Number ?? 0, clock.GetUtcNow()), new RoundDue(subject, state?.Number ?? 0)),
        cancellation);

    /// <summary>Marks a round as over, and asks for the next if events came meanwhile.</summary>
    public async Task RestAsync(Subject subject, long round, CancellationToken cancellation)
    {
        await states.UpdateAsync(subject.KeyOf(), state => state?.Number == round ? new(state with { BusySince = null }) : null, cancellation);
        if (await waiting.RangeAsync(subject.Range(), 1, cancellation) is not [])
            await WakeAsync(subject, cancellation);
    }
}
