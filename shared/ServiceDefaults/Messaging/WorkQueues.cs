using System.Reflection;
using RabbitMQ.Client;
using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>One of the queues between the services.</summary>
/// <param name="Waiting">Messages that no replica has taken yet.</param>
/// <param name="Failed">Messages in its error queue.</param>
/// <param name="Consumers">Replicas that read it.</param>
public sealed record QueueState(string Name, long Waiting, long Failed, long Consumers);

/// <summary>Counts what is in the queues between the services, and moves failed messages back into them.</summary>
/// <remarks>Every call throws <see cref="BrokerUnavailableException"/> while RabbitMQ cannot be reached.</remarks>
public sealed class WorkQueues : IAsyncDisposable
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(30);

    private readonly Broker broker;
    private readonly MessageBus bus;
    private readonly BrokerChannel counting;
    private readonly string[] names;

    /// <param name="own">The queues that this process reads. Those of the shared contracts are known in any case.</param>
    internal WorkQueues(Broker broker, MessageBus bus, IEnumerable<string> own)
    {
        (this.broker, this.bus, counting) = (broker, bus, new BrokerChannel(broker, "queue counts", Deadline));
        var shared = typeof(IMessage).Assembly.GetTypes().SelectMany(type => type.GetCustomAttributes<SentToAttribute>());
        names = [.. shared.Select(sentTo => sentTo.Queue).Union(own).Order(StringComparer.Ordinal)];
    }

    /// <summary>The in-memory bus has no error queues. There, a message waits until it has been handled.</summary>
    public async Task<IReadOnlyList<QueueState>> CountAsync(CancellationToken cancellation)
    {
        if (broker.Address is null)
            return [.. names.Select(name => new QueueState(name, bus.Unhandled(name), Failed: 0, Consumers: 1))];

        var states = new List<QueueState>();
        foreach (var name in names)
        {
            var queue = await DeclareAsync(name, cancellation);
            var errors = await DeclareAsync(ErrorQueueOf(name), cancellation);
            states.Add(new QueueState(name, queue.MessageCount, errors.MessageCount, queue.ConsumerCount));
        }
        return states;
    }

    /// <summary>Moves back what is in the error queues now. A message that fails again waits for the next replay.</summary>
    /// <returns>How many were moved.</returns>
    public async Task<long> ReplayAsync(CancellationToken cancellation)
    {
        // Closing it puts back a message that was taken but not moved.
        await using var moving = new BrokerChannel(broker, "replay", Deadline);
        var moved = 0L;
        foreach (var queue in await CountAsync(cancellation))
        {
            var end = moved + queue.Failed;
            while (moved < end && await moving.UseAsync((channel, limit) => MoveAsync(channel, queue.Name, limit), cancellation))
                moved++;
        }
        return moved;
    }

    public ValueTask DisposeAsync() => counting.DisposeAsync();

    private static string ErrorQueueOf(string queue) => $"{queue}_error";

    private static async Task<bool> MoveAsync(IChannel channel, string queue, CancellationToken cancellation)
    {
        if (await channel.BasicGetAsync(ErrorQueueOf(queue), autoAck: false, cancellation) is not { } message)
            return false;
        var properties = new BasicProperties(message.BasicProperties);
        await channel.BasicPublishAsync(exchange: "", queue, mandatory: true, properties, message.Body, cancellation);
        await channel.BasicAckAsync(message.DeliveryTag, multiple: false, cancellation);
        return true;
    }

    /// <summary>As MassTransit declares it. Merely asking for a missing queue would close the channel.</summary>
    private Task<QueueDeclareOk> DeclareAsync(string queue, CancellationToken cancellation) => counting.UseAsync(
        (channel, limit) => channel.QueueDeclareAsync(
            queue, durable: true, exclusive: false, autoDelete: false, cancellationToken: limit),
        cancellation);
}
