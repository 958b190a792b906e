using System.Net;
using System.Text;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class BadEventTests(SharedPlatform shared) : DistributedTest(shared)
{
    private const string Demand = Events.DemandUpdates, Signals = Events.SeasonSignals;

    /// <summary>Each with the exchange that it is sent to, and words that the reason must hold.</summary>
    private static readonly Dictionary<string, (string Exchange, byte[] Body, string Reason)> Faults = new()
    {
        ["malformed JSON"] = (Demand, Bytes("""{"eventId": "bad", "product": """), "JSON"),
        ["an empty body"] = (Demand, [], "empty"),
        ["an empty object"] = (Demand, Bytes("{}"), "eventId"),
        ["null"] = (Demand, Bytes("null"), "object"),
        ["bytes that are no text"] = (Demand, [0x7B, 0x22, 0xC3, 0x28, 0xFF, 0x22, 0x7D], "UTF-8"),
        ["deep nesting"] = (Demand, Bytes(new string('[', 10_000)), "32"),
        ["more than a megabyte"] = (Demand, Observing($$"""{"store": "S1", "period": 1, "units": 1, "note": "{{new string('x', 1 << 20)}}"}"""), "1 MB"),
        ["missing units"] = (Demand, Observing("""{"store": "S1", "period": 1}"""), "observations[0].units"),
        ["null units"] = (Demand, Observing("""{"store": "S1", "period": 1, "units": null}"""), "observations[0].units"),
        ["blank units"] = (Demand, Observing("""{"store": "S1", "period": 1, "units": ""}"""), "observations[0].units"),
        ["an unknown store"] = (Demand, Observing("""{"store": "S9", "period": 1, "units": 1}"""), "\"S9\""),
        ["an unknown product"] = (Demand, Bytes(Events.Update("bad", "#.*", 1, 1).ToJsonString()), "no product \"#.*\""),
        ["an empty signal"] = (Signals, [], "empty"),
        ["a null estimate"] = (Signals, Bytes("""{"eventId": "bad", "season": "s", "premium": {"estimate": null, "sd": 1}}"""), "premium.estimate"),
        ["an unknown season"] = (Signals, Bytes("""{"eventId": "bad", "season": "s", "premium": {"estimate": 1, "sd": 1}}"""), "no season \"s\""),
    };

    public static TheoryData<string> Kinds => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_bad_event_is_refused_on_both_routes_and_kept(string kind)
    {
        var (exchange, body, reason) = Faults[kind];
        await Api.DefineProductAsync("guarded", Samples.Network(3));
        var subscription = await Broker.SubscribeAsync("update.rejected.*");

        using var response = await Api.PostAsync(exchange, body);
        await Broker.PublishAsync(exchange, body);

        Assert.InRange((int)response.StatusCode, 400, 499);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var rejected = await subscription.FirstAsync("a rejection", _ => true);
        AsyncApi.AssertDescribes(rejected);
        Assert.Contains(reason, rejected.Body.Text("reason"), StringComparison.Ordinal);
        Assert.Equal(body, await Api.Http.GetByteArrayAsync($"/api/rejections/{rejected.Body["rejection"]}/original"));
    }

    [Fact]
    public async Task The_queue_keeps_moving_past_bad_events_and_none_of_them_is_stored()
    {
        await Api.DefineProductAsync("guarded", Samples.Network(3));
        var rejections = await Broker.SubscribeAsync("update.rejected.*");

        foreach (var (exchange, body, _) in Faults.Values)
            await Broker.PublishAsync(exchange, body);
        await Broker.PublishAsync(Events.Update("good", "guarded", 2, 4));

        await Api.Feed.NamingAsync("guarded", "good");
        await Wait.UntilAsync("a rejection of each", async () => (await rejections.ReceivedAsync()).Count == Faults.Count);
        Assert.Equal(["2"], (await Api.GetAsync("/api/products/guarded/sales"))["periods"]!.AsArray().GetValues<string>());
    }

    [Fact]
    public async Task A_rejected_update_is_replayed_once_its_product_is_defined()
    {
        var subscription = await Broker.SubscribeAsync("update.rejected.late");
        await Broker.PublishAsync(Events.Update("early", "late", 1, 7));
        var rejected = await subscription.NamingAsync("early");
        await Api.DefineProductAsync("late", Samples.Network(3));

        using var retried = await Api.Http.PostAsync($"/api/rejections/{rejected.Body["rejection"]}/retry", null);

        Assert.Equal(HttpStatusCode.Accepted, retried.StatusCode);
        await Api.Feed.NamingAsync("late", "early");
        await StoredSales.AssertAsync(Api, "late", [[7]]);
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Observing(string observations) => Bytes($$"""{"eventId": "bad", "product": "guarded", "observations": [{{observations}}]}""");
}
