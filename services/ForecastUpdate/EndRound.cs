using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate;

internal sealed class EndRound(
    Documents<WaitingEvent> waiting, Schedule schedule, Backlog backlog) : IHandler<RoundAnnounced>, IHandler<RoundParked>
{
    public async Task HandleAsync(RoundParked message, CancellationToken cancellation)
    {
        await schedule.ParkAsync(message.Subject, message.Number, cancellation);
        backlog.Nudge();
    }

    public async Task HandleAsync(RoundAnnounced message, CancellationToken cancellation)
    {
        var round = message.Round;
        await waiting.DeleteAsync([.. round.Causes.Select(cause => round.Subject.WaitingKeyOf(cause))], cancellation);
        await schedule.RestAsync(round.Subject, round.Number, cancellation);
        backlog.Nudge();
    }
}
