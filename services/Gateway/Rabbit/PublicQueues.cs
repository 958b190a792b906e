using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using SupplyChain.Gateway.Intake;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Rabbit;

/// <summary>
/// Declares the public exchanges and takes in what is published to them. It uses RabbitMQ's own client, not MassTransit,
/// because it needs every message's exact bytes, whatever they are, and their order of arrival.
/// </summary>
internal sealed partial class PublicQueues(Broker broker, BrokerLink link, QueueIntake intake, ILogger<PublicQueues> log)
    : BackgroundService
{
    private const ushort Prefetch = 200;

    private static readonly TimeSpan ReconnectPause = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? reported = null;
        while (true)
        {
            try
            {
                await ServeAsync(() => reported = null, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                if (failure.GetBaseException().Message is var cause && cause != reported)
                    LogDisconnected(reported = cause);
            }
            await Task.Delay(ReconnectPause, stoppingToken);
        }
    }

    /// <summary>Runs until anything goes wrong. Closing the connection then puts whatever is unacknowledged back in its queue.</summary>
    private async Task ServeAsync(Action onConnected, CancellationToken stopping)
    {
        // Separate, because a broker that is short of memory stops reading from a connection that publishes.
        await using var outgoing = await broker.ConnectAsync("notifications", stopping);
        await using var incoming = await broker.ConnectAsync("events", stopping);
        using var session = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var broken = new TaskCompletionSource<Exception>(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            var publishing = await OpenAsync(outgoing, broken, stopping);
            await publishing.ExchangeDeclareAsync(BrokerLink.Exchange, ExchangeType.Topic, durable: true, cancellationToken: stopping);
            foreach (var kind in Enum.GetValues<EventKind>())
                await ConsumeAsync(await OpenAsync(incoming, broken, stopping), kind, broken, session.Token);
            link.Channel = publishing;
            onConnected();
            throw await broken.Task.WaitAsync(stopping);
        }
        finally
        {
            await session.CancelAsync();
        }
    }

    private static async Task<IChannel> OpenAsync(IConnection connection, TaskCompletionSource<Exception> broken, CancellationToken stopping)
    {
        var channel = await connection.CreateChannelAsync(new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), stopping);
        channel.ChannelShutdownAsync += (_, shutdown) => Task.FromResult(broken.TrySetResult(new IOException(shutdown.ReplyText)));
        return channel;
    }

    private async Task ConsumeAsync(
        IChannel channel, EventKind kind, TaskCompletionSource<Exception> broken, CancellationToken session)
    {
        // One replica reads at a time and the others stand by, so that a correction cannot overtake what it corrects.
        var (exchange, queue) = (kind.Channel(), $"gateway.{kind.Channel()}");
        var arguments = new Dictionary<string, object?> { ["x-single-active-consumer"] = true };
        await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true, cancellationToken: session);
        await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: session);
        await channel.QueueBindAsync(queue, exchange, "", cancellationToken: session);
        await channel.BasicQosAsync(0, Prefetch, global: false, session);

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.UnregisteredAsync += (_, _) => Task.FromResult(broken.TrySetResult(new IOException($"The broker ended the subscription to {queue}.")));
        var take = intake.Subscribe(kind, session);
        consumer.ReceivedAsync += (sender, delivery) =>
        {
            // Deliveries come one at a time, and the next need not wait until this one is stored.
            var taking = take(new QueuedEvent(delivery.Body.ToArray(), delivery.Redelivered, TraceParentOf(delivery)));
            _ = AcknowledgeAsync(taking, delivery.DeliveryTag);
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: false, consumer, session);

        async Task AcknowledgeAsync(Task taking, ulong tag)
        {
            try
            {
                await taking;
                await channel.BasicAckAsync(tag, multiple: false, session);
            }
            catch (Exception failure)
            {
                broken.TrySetResult(failure);
            }
        }
    }

    private static string? TraceParentOf(BasicDeliverEventArgs delivery) =>
        delivery.BasicProperties.Headers?.TryGetValue("traceparent", out var header) == true && header is byte[] text ? Encoding.UTF8.GetString(text) : null;

    [LoggerMessage(LogLevel.Warning, "The public exchanges are not connected, and will be tried again. {Cause}")]
    private partial void LogDisconnected(string cause);
}
