using System.Net;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd;

/// <summary>
/// Sales of a few products whose demand keeps growing, so that policies keep changing. Like a careful publisher,
/// it sends an update again until it is acknowledged, and never afterwards.
/// </summary>
internal sealed class UpdateStream
{
    private const int Products = 4, PeriodsAtATime = 2;

    /// <summary>A product's updates come too far apart to be gathered as a burst, so every service always has work in hand.</summary>
    private static readonly TimeSpan Pace = TimeSpan.FromMilliseconds(100);

    private readonly string[] products;
    private readonly GatewayClient api;
    private readonly BrokerClient? broker;
    private Subscription? subscription;
    private int periods;

    private UpdateStream(string name, GatewayClient api, BrokerClient? broker) =>
        (products, this.api, this.broker) = ([.. Enumerable.Range(1, Products).Select(number => $"{name}-{number}")], api, broker);

    /// <param name="broker">If there is one, every other period goes through it, and the rest over HTTP.</param>
    public static async Task<UpdateStream> DefineAsync(string name, GatewayClient api, BrokerClient? broker = null)
    {
        var stream = new UpdateStream(name, api, broker) { subscription = broker is null ? null : await broker.SubscribeAsync() };
        await Task.WhenAll(stream.products.Select(product => api.DefineProductAsync(product, Samples.Network(3, 2))));
        return stream;
    }

    /// <summary>Sends the next six periods, and returns when all are acknowledged.</summary>
    public Task SendAsync() => SendAsync(() => { }, () => Task.CompletedTask);

    /// <inheritdoc cref="SendAsync()"/>
    /// <param name="fail">Breaks something when a third of them are acknowledged, a third are on their way, and a third are yet to be sent.</param>
    /// <param name="recover">Mends it, while the stream goes on.</param>
    public async Task SendAsync(Action fail, Func<Task> recover)
    {
        var (first, second) = (SendPeriodsAsync(after: TimeSpan.Zero), SendPeriodsAsync(after: Products * PeriodsAtATime * Pace));
        await first;
        fail();
        await Task.WhenAll(second, SendPeriodsAsync(after: TimeSpan.Zero), recover());
    }

    public async Task AssertNothingLostAsync()
    {
        var all = Enumerable.Range(1, periods).ToList();
        foreach (var product in products)
        {
            var notifications = await api.Feed.NamingAllAsync(product, all.ConvertAll(EventId));

            Assert.All(notifications, notification => Assert.Null(notification["failed"]));
            await AssertVersionsRiseAsync(product, notifications);
            await StoredSales.AssertAsync(api, product, all.ConvertAll(Units));
            foreach (var notification in subscription is null ? [] : notifications)
                await subscription!.FirstAsync($"notification {notification["sequence"]}", delivered => JsonNode.DeepEquals(delivered, notification));
        }
    }

    private static string EventId(int period) => $"period-{period}";

    private static int[] Units(int period) => [8 + period, 5 + period / 2];

    private async Task AssertVersionsRiseAsync(string product, List<JsonNode> notifications)
    {
        var version = 0;
        foreach (var notification in notifications)
            Assert.Equal(notification.Text("type") == "policy.published" ? ++version : version, (int)notification["version"]!);
        Assert.True(version > 1, $"The demand for {product} has more than doubled, but its first policy is still in force.");

        var kept = await api.GetAsync($"/api/products/{product}/versions?limit=100");
        Assert.Equal(Enumerable.Range(1, version).Reverse(), kept.AsArray().Select(each => (int)each!["version"]!));
    }

    private Task SendPeriodsAsync(TimeSpan after)
    {
        var next = Enumerable.Range(periods + 1, PeriodsAtATime);
        periods += PeriodsAtATime;
        return Task.WhenAll(next
            .SelectMany(_ => products, (period, product) => (Period: period, Product: product))
            .Select((update, index) => DeliverAsync(update.Product, update.Period, after + index * Pace)));
    }

    private async Task DeliverAsync(string product, int period, TimeSpan after)
    {
        await Task.Delay(after);
        var update = Events.Update(EventId(period), product, period, Units(period));
        await Wait.UntilAsync($"an acknowledgement of {product}'s period {period}", async () =>
        {
            try
            {
                await (broker is not null && period % 2 == 0 ? broker.PublishAsync(update) : api.PublishAsync(update));
                return true;
            }
            catch (Exception failure) when (failure is HttpRequestException { StatusCode: null or HttpStatusCode.ServiceUnavailable } || BrokerClient.IsOutage(failure))
            {
                return false;
            }
        });
    }
}
