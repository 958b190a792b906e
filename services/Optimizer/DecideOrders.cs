using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class DecideOrders(Documents<LastDecision> decisions, TimeProvider clock) : IHandler<OrdersSimulated>
{
    public Task HandleAsync(OrdersSimulated message, CancellationToken cancellation) => decisions.UpdateAsync(
        message.Round.Subject.KeyOf(),
        last => Decide(last ?? new LastDecision(0, 0), message, clock.GetUtcNow()),
        cancellation);

    private static Change<LastDecision>? Decide(LastDecision last, OrdersSimulated message, DateTimeOffset now)
    {
        var (round, orders, outcome) = message;
        if (last.Round >= round.Number)
            return null;
        var version = orders.Second is null ? last.Version : last.Version + 1;
        var decided = round.After(new WorkStep(OptimizerService.Name, "decide", now, now));
        return new(new LastDecision(round.Number, version), new OrdersDecided(decided, version, orders, outcome));
    }
}
