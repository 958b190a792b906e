using System.Diagnostics;
using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Intake;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Rabbit;

/// <summary>
/// Declares the public exchanges and takes in what is published to them. It uses RabbitMQ's own client, not MassTransit,
/// because it needs every message's exact bytes, whatever they are, and their order of arrival.
/// </summary>
internal sealed partial class PublicQueues(
    Broker broker, BrokerLink link, Arrivals arrivals, EventIntake intake, Rejections rejections, StoreRetry retry, ILogger<PublicQueues> log) : BackgroundService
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
        var factory = new ConnectionFactory
        {
            Uri = broker.Address!,
            AutomaticRecoveryEnabled = false,
            RequestedHeartbeat = TimeSpan.FromSeconds(20),
            // RabbitMQ's own ceiling. A message above the client's limit would close the connection each time it came.
            MaxInboundMessageBodySize = 512 << 20,
        };
        if (factory.VirtualHost.Length == 0)
            factory.VirtualHost = "/";

        // Separate, because a broker that is short of memory stops reading from a connection that publishes.
        await using var outgoing = await factory.CreateConnectionAsync("supplychain notifications", stopping);
        await using var incoming = await factory.CreateConnectionAsync("supplychain events", stopping);
        using var session = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var broken = new TaskCompletionSource<Exception>(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            var publishing = await OpenAsync(outgoing, broken, stopping);
            await publishing.ExchangeDeclareAsync(BrokerLink.Exchange, ExchangeType.Topic, durable: true, cancellationToken: stopping);
            await ConsumeAsync(await OpenAsync(incoming, broken, stopping), "demand-updates", SubjectKind.Product, broken, session.Token);
            await ConsumeAsync(await OpenAsync(incoming, broken, stopping), "season-signals", SubjectKind.Season, broken, session.Token);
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

    private async Task ConsumeAsync(IChannel channel, string exchange, SubjectKind kind, TaskCompletionSource<Exception> broken, CancellationToken session)
    {
        // One replica reads at a time and the others stand by, so that a correction cannot overtake what it corrects.
        var queue = $"gateway.{exchange}";
        var arguments = new Dictionary<string, object?> { ["x-single-active-consumer"] = true };
        await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true, cancellationToken: session);
        await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: session);
        await channel.QueueBindAsync(queue, exchange, "", cancellationToken: session);
        await channel.BasicQosAsync(0, Prefetch, global: false, session);

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.UnregisteredAsync += (_, _) => Task.FromResult(broken.TrySetResult(new IOException($"The broker ended the subscription to {queue}.")));
        consumer.ReceivedAsync += (_, delivery) =>
        {
            // Deliveries come one at a time, so they are timed in order here and then stored side by side.
            var (body, receivedAt, traceParent, tag) = (delivery.Body.ToArray(), arrivals.Now(), TraceParentOf(delivery), delivery.DeliveryTag);
            Task.Run(async () =>
            {
                using var span = Telemetry.Continue(traceParent, $"receive {exchange}", ActivityKind.Consumer);
                await retry.RunAsync(queue, () => TakeAsync(kind, body, receivedAt, session), session);
                await channel.BasicAckAsync(tag, multiple: false, session);
            }, session).ContinueWith(failed => broken.TrySetResult(failed.Exception!), session, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: false, consumer, session);
    }

    private async Task TakeAsync(SubjectKind kind, byte[] body, DateTimeOffset receivedAt, CancellationToken cancellation)
    {
        IntakeResult result;
        try
        {
            result = await intake.TakeAsync(kind, body, receivedAt, cancellation);
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            // Delivered again, it would fail again, and hold up the queue for ever.
            LogFault(fault);
            result = new Refused(StatusCodes.Status500InternalServerError, "It met an internal error, which is in the Gateway's log.");
        }
        if (result is Refused refused)
            await rejections.KeepAsync(kind, EventRoute.RabbitMq, body, receivedAt, refused.Reason, cancellation);
    }

    private static string? TraceParentOf(BasicDeliverEventArgs delivery) =>
        delivery.BasicProperties.Headers?.TryGetValue("traceparent", out var header) == true && header is byte[] text ? Encoding.UTF8.GetString(text) : null;

    [LoggerMessage(LogLevel.Error, "An event could not be taken in")]
    private partial void LogFault(Exception fault);

    [LoggerMessage(LogLevel.Warning, "The public exchanges are not connected, and will be tried again. {Cause}")]
    private partial void LogDisconnected(string cause);
}
