using System.Diagnostics;
using System.Text.Json;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using SupplyChain.Gateway.Notifications;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Rabbit;

/// <summary>Publishes notifications as plain JSON, on the channel that <see cref="PublicQueues"/> keeps open.</summary>
internal sealed class BrokerLink(Broker broker) : IHealthCheck
{
    public const string Exchange = "notifications";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    /// <summary>With publisher confirmations on.</summary>
    public IChannel? Channel { get; set; }

    /// <summary>Returns once the broker has the notification, however long it is away. Without a broker, does nothing.</summary>
    public async Task PublishAsync(string routingKey, FeedEntry entry, CancellationToken cancellation)
    {
        if (broker.Address is null)
            return;
        using var span = Telemetry.Source.StartActivity($"publish {Exchange}", ActivityKind.Producer)?.SetTag("messaging.rabbitmq.destination.routing_key", routingKey);
        var properties = new BasicProperties
        {
            ContentType = "application/json",
            Persistent = true,
            MessageId = entry.Notification.EventId,
            Type = entry.Notification.Type,
            Headers = Activity.Current?.Id is { } traceParent ? new Dictionary<string, object?> { ["traceparent"] = traceParent } : null,
        };
        var body = JsonSerializer.SerializeToUtf8Bytes(entry.ToJson());
        await Resend.UntilConfirmedAsync(
            async attempt =>
            {
                while (!await TryPublishAsync(routingKey, properties, body, attempt))
                    await Task.Delay(Pause, attempt);
            },
            cancellation);
    }

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(Channel is { IsOpen: true } ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy("RabbitMQ is not connected."));

    private async Task<bool> TryPublishAsync(string routingKey, BasicProperties properties, byte[] body, CancellationToken cancellation)
    {
        try
        {
            if (Channel is not { IsOpen: true } channel)
                return false;
            await channel.BasicPublishAsync(Exchange, routingKey, mandatory: false, properties, body, cancellation);
            return true;
        }
        catch (PublishException)
        {
            // A subscriber's full queue refused it. The others have it, and so has the feed; one subscriber must not stop all planning.
            return true;
        }
        catch (Exception failure) when (failure is RabbitMQClientException or IOException or ObjectDisposedException or OperationCanceledException)
        {
            return false;
        }
    }
}
