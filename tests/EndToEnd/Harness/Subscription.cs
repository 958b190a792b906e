using System.Text.Json.Nodes;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>A subscriber's queue on the <c>notifications</c> exchange.</summary>
public sealed class Subscription(BrokerClient broker, string queue)
{
    private readonly List<Delivery> received = [];

    /// <summary>Waits for the first notification that matches.</summary>
    public Task<Delivery> FirstAsync(string what, Func<JsonNode, bool> matches) =>
        Wait.ForAsync($"{what} on RabbitMQ", async () => (await ReceivedAsync()).FirstOrDefault(delivery => matches(delivery.Body)));

    public Task<Delivery> NamingAsync(string eventId) => FirstAsync($"a notification that names {eventId}", notification => notification.CausedBy().Contains(eventId));

    /// <summary>All that has come so far, in order.</summary>
    public async Task<IReadOnlyList<Delivery>> ReceivedAsync()
    {
        var channel = await broker.ChannelAsync();
        while (await channel.BasicGetAsync(queue, autoAck: true) is { } message)
            received.Add(new Delivery(message.RoutingKey, JsonNode.Parse(message.Body.Span)!));
        return received;
    }
}

public sealed record Delivery(string RoutingKey, JsonNode Body);
