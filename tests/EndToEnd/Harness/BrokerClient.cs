using System.Text;
using System.Text.Json.Nodes;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>The public exchanges, as an outside program uses them. After the broker restarts, the next call connects again.</summary>
public sealed class BrokerClient(Uri url) : IAsyncDisposable
{
    private readonly SemaphoreSlim connecting = new(1);
    private IConnection? connection;
    private IChannel? channel;

    /// <summary>The broker of <c>infra/rabbitmq.sh</c>.</summary>
    public static Uri UrlOf(int port) => new($"amqp://guest:guest@127.0.0.1:{port}/");

    public static bool IsOutage(Exception failure) => failure is RabbitMQClientException or IOException or ObjectDisposedException or OperationCanceledException;

    public static async Task<bool> AnswersAsync(Uri url)
    {
        await using var client = new BrokerClient(url);
        try
        {
            return (await client.ChannelAsync()).IsOpen;
        }
        catch (Exception failure) when (IsOutage(failure))
        {
            return false;
        }
    }

    public async Task<IChannel> ChannelAsync()
    {
        await connecting.WaitAsync();
        try
        {
            if (connection is not { IsOpen: true })
                connection = await new ConnectionFactory { Uri = url, VirtualHost = "/", AutomaticRecoveryEnabled = false }.CreateConnectionAsync();
            if (channel is not { IsOpen: true })
                channel = await connection.CreateChannelAsync(new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
            return channel;
        }
        finally
        {
            connecting.Release();
        }
    }

    public Task PublishAsync(JsonNode message) => PublishAsync(Events.ExchangeOf(message), Encoding.UTF8.GetBytes(message.ToJsonString()));

    /// <summary>Returns once the broker has confirmed it.</summary>
    public async Task PublishAsync(string exchange, byte[] body)
    {
        using var limit = new CancellationTokenSource(Wait.Limit);
        await (await ChannelAsync()).BasicPublishAsync(exchange, "", mandatory: true, new BasicProperties { Persistent = true }, body, limit.Token);
    }

    /// <summary>Collects the notifications whose routing keys match, from now on, in a durable queue.</summary>
    public async Task<Subscription> SubscribeAsync(string pattern = "#")
    {
        var open = await ChannelAsync();
        var queue = await open.QueueDeclareAsync($"subscriber-{Guid.NewGuid()}", durable: true, exclusive: false, autoDelete: false);
        await open.QueueBindAsync(queue, "notifications", pattern);
        return new Subscription(this, queue);
    }

    public async ValueTask DisposeAsync()
    {
        if (connection is not null)
            await connection.AbortAsync();
        connecting.Dispose();
    }
}
