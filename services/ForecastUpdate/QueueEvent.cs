using System.Diagnostics;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate;

internal sealed class QueueEvent(Schedule schedule, Backlog backlog) : IHandler<EventAccepted>
{
    public Task HandleAsync(EventAccepted message, CancellationToken cancellation) => message.IsBulk
        ? backlog.AddAsync(message, cancellation)
        : schedule.QueueAsync(message, Activity.Current?.Id, cancellation);
}
