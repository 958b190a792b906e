using System.Diagnostics;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate;

/// <summary>One insert and one read, however busy the subject is. The round does the rest, once for all that wait.</summary>
internal sealed class QueueEvent(Documents<WaitingEvent> waiting, Schedule schedule, TimeProvider clock) : IHandler<EventAccepted>
{
    public async Task HandleAsync(EventAccepted message, CancellationToken cancellation)
    {
        var queued = new WaitingEvent(message, clock.GetUtcNow(), Activity.Current?.Id);
        await waiting.InsertAsync(message.Subject.WaitingKeyOf(message.Cause), new(queued), cancellation);
        await schedule.WakeAsync(message.Subject, cancellation);
    }
}
