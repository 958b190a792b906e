using Microsoft.Extensions.Diagnostics.HealthChecks;
using RabbitMQ.Client;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>
/// Publishes an empty message to nowhere. A broker that is short of disk or memory keeps every connection open,
/// and tells only those that publish.
/// </summary>
public sealed class BrokerHealth(Broker broker) : IHealthCheck, IAsyncDisposable
{
    private readonly BrokerChannel probe = new(broker, "health", TimeSpan.FromSeconds(5));

    /// <exception cref="BrokerUnavailableException">RabbitMQ takes no messages.</exception>
    public Task CheckAsync(CancellationToken cancellation) =>
        broker.Address is null ? Task.CompletedTask : probe.UseAsync(PublishAsync, cancellation);

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await CheckAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (BrokerUnavailableException outage)
        {
            return HealthCheckResult.Unhealthy(outage.Message);
        }
    }

    public ValueTask DisposeAsync() => probe.DisposeAsync();

    private static async Task<bool> PublishAsync(IChannel channel, CancellationToken cancellation)
    {
        await channel.BasicPublishAsync(exchange: "", "supplychain.nowhere", ReadOnlyMemory<byte>.Empty, cancellation);
        return true;
    }
}
