using System.Text.Json.Nodes;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Rabbit;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Tells subscribers, through the feed and the <c>notifications</c> exchange.</summary>
internal sealed partial class Announcer(Feed feed, BrokerLink broker, MessageBus bus, GatewayMetrics metrics, TimeProvider clock, ILogger<Announcer> log)
{
    /// <summary>Appends compete for the feed's next place, so more of them at a time would only collide.</summary>
    public const int Concurrency = 4;

    /// <summary>The subject's next round starts only after this one's notification is out, so its versions go out in order.</summary>
    public async Task EndRoundAsync(Round round, string type, JsonObject fields, CancellationToken cancellation)
    {
        await AnnounceAsync(Notification.Of(round, type, fields), cancellation);
        await bus.SendAsync(new RoundAnnounced(round), cancellation);
    }

    public Task AnnounceAsync(Notification notification, CancellationToken cancellation) => feed.AppendAsync(notification, async entry =>
    {
        var about = notification.Subject?.Id ?? notification.Supplier;
        await broker.PublishAsync(RoutingKey.Of(notification.Type, about), entry, cancellation);
        var type = KeyValuePair.Create<string, object?>("type", notification.Type);
        metrics.Announced.Add(1, type);
        foreach (var cause in notification.Steps.Count > 0 ? notification.Causes : [])
            metrics.UpdateToPolicy.Record((clock.GetUtcNow() - cause.ReceivedAt).TotalSeconds, type);
        LogAnnounced(notification.Type, about, notification.Causes.Count, notification.TraceId);
    }, cancellation);

    [LoggerMessage(LogLevel.Information, "{Type} for {Subject}, after {Events} event(s), in trace {Trace}")]
    private partial void LogAnnounced(string type, string? subject, int events, string trace);
}
