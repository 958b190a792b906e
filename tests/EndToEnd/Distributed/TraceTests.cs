using System.Diagnostics;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class TraceTests(SharedPlatform shared) : DistributedTest(shared)
{
    private static readonly (string Service, string Name)[] Way =
    [
        ("forecast-update", "forecast-update forecast"),
        ("bound-computation", "bound-computation bound"),
        ("optimizer", "optimizer search"),
        ("simulation", "simulation price"),
        ("gateway", "publish notifications"),
    ];

    private readonly string traceId = ActivityTraceId.CreateRandom().ToHexString(), callerSpan = ActivitySpanId.CreateRandom().ToHexString();

    private string TraceParent => $"00-{traceId}-{callerSpan}-01";

    [Fact]
    public async Task An_update_from_Python_yields_a_notification_and_one_trace_through_every_service()
    {
        var python = await PythonClient.FindAsync(Platform.BrokerUrl);
        using var dashboard = new Dashboard(Shared);
        var firstPolicy = await Broker.SubscribeAsync("policy.published.tea");
        var defined = await Api.PutAsync("products/tea", Samples.Read("examples/network.json"));
        await Task.WhenAll(dashboard.StartAsync(), firstPolicy.NamingAsync(defined.Text("eventId")));

        var (printed, notification) = await python.ExchangeAsync("demand-update.json", "policy.*.tea", "--traceparent", TraceParent);

        Assert.Equal(["till-2024-06-03"], notification.CausedBy());
        Assert.Equal((traceId, traceId), (printed, notification.Text("traceId")));
        var spans = await Wait.ForAsync("an unbroken chain of spans from the caller to the notification", async () =>
            await dashboard.SpansAsync(traceId) is var found && found.Any(span => (span.Service, span.Name) == Way[^1] && Chain(found, span)[0].ParentId == callerSpan)
                ? found
                : null);
        var chain = Chain(spans, spans.First(span => (span.Service, span.Name) == Way[^1]));
        Assert.Equal(Way, chain.Select(span => (span.Service, span.Name)).Intersect(Way));
        Assert.Contains(spans, span => span.Name.EndsWith(" forecast-update.sales", StringComparison.Ordinal));
        await Wait.UntilAsync("the notification's line in the trace's log", async () =>
            (await dashboard.LogsAsync(traceId)).Any(line => line.StartsWith($"{notification["type"]} for tea", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_trace_goes_on_after_every_process_was_killed()
    {
        await Api.DefineProductAsync("restarted", Samples.Network(3));
        using var dashboard = new Dashboard(Shared);

        // Without a broker, the update and its trace context are nowhere but in the store.
        Platform.Broker.Kill();
        await Api.PublishAsync(Events.Update("before-restart", "restarted", 1, 4), TraceParent);
        foreach (var service in Platform.Services)
            service.Kill();
        await Task.WhenAll(dashboard.StartAsync(), Platform.Broker.StartAsync());
        await Platform.StartAsync();

        Assert.Equal(traceId, (await Api.Feed.NamingAsync("restarted", "before-restart")).Text("traceId"));
        await Wait.UntilAsync("spans from every service", async () => !Way.Except((await dashboard.SpansAsync(traceId)).Select(span => (span.Service, span.Name))).Any());
    }

    /// <summary>A span after its ancestors, as far back as they have arrived.</summary>
    private static List<Dashboard.Span> Chain(IReadOnlyList<Dashboard.Span> spans, Dashboard.Span last) =>
        spans.FirstOrDefault(span => span.Id == last.ParentId) is { } parent ? [.. Chain(spans, parent), last] : [last];
}
