using System.Collections.Concurrent;
using MassTransit;
using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>
/// Sends a message, and returns only once a crash can no longer lose it. RabbitMQ says so with a confirmation.
/// The in-memory bus keeps nothing, so there the sender waits until the receiver has handled the message.
/// </summary>
public sealed class MessageBus(IBus bus, Broker broker)
{
    private readonly ConcurrentDictionary<Guid, (string Queue, TaskCompletionSource Handled)> receipts = [];

    public Task SendAsync(IMessage message, CancellationToken cancellation) => SendAsync(Parcel.Of(message), cancellation);

    internal async Task SendAsync(Parcel parcel, CancellationToken cancellation)
    {
        var queue = new Uri($"queue:{parcel.Queue}");
        if (broker.Address is not null)
        {
            await Resend.UntilConfirmedAsync(async attempt => await (await bus.GetSendEndpoint(queue)).Send(parcel, attempt), cancellation);
            return;
        }

        var endpoint = await bus.GetSendEndpoint(queue);
        var id = Guid.NewGuid();
        var receipt = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        receipts[id] = (parcel.Queue, receipt);
        try
        {
            await endpoint.Send(parcel, context => context.MessageId = id, CancellationToken.None);
            await receipt.Task.WaitAsync(cancellation);
        }
        finally
        {
            receipts.TryRemove(id, out _);
        }
    }

    /// <summary>How many messages on the in-memory bus wait in a queue or are being handled.</summary>
    internal int Unhandled(string queue) => receipts.Count(receipt => receipt.Value.Queue == queue);

    /// <summary>Tells a sender on the in-memory bus how the handling of its message ended.</summary>
    internal async Task ReportAsync(Guid messageId, Task handling)
    {
        await handling.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        receipts.GetValueOrDefault(messageId).Handled?.TrySetFromTask(handling);
    }
}
