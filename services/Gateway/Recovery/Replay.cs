using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Recovery;

/// <summary>The one action that sets held-up work going again. Taking it twice does no harm.</summary>
internal sealed class Replay(Stalls stalls, WorkQueues queues, BrokerHealth broker, MessageBus bus, TimeProvider clock)
{
    public async Task<Replayed> RunAsync(CancellationToken cancellation)
    {
        await broker.CheckAsync(cancellation);
        var (now, stalled) = (clock.GetUtcNow(), await stalls.FindAsync(cancellation).CountAsync(cancellation));
        var messages = await queues.ReplayAsync(cancellation);
        if (stalled > 0)
            await bus.SendAsync(new RestartRequested(now), cancellation);
        return new Replayed(messages, stalled);
    }
}

/// <param name="Messages">How many were moved back from error queues.</param>
/// <param name="Rounds">How many stalled products and seasons get a new round.</param>
internal sealed record Replayed(long Messages, int Rounds);
