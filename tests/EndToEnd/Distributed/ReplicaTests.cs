using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class ReplicaTests(SharedPlatform shared) : DistributedTest(shared)
{
    private const int Periods = 24;

    [Fact]
    public async Task Duplicates_in_any_order_through_two_replicas_end_as_a_clean_run_does()
    {
        string[] products = ["shuffled-1", "shuffled-2", "shuffled-3"];
        await Task.WhenAll(products.Append("clean").Select(product => Api.DefineProductAsync(product, Samples.Network(6, 4))));
        foreach (var update in Updates("clean"))
            await Api.PublishAsync(update);
        var clean = await OutcomeAsync("clean");

        await WithReplicasAsync(async otherGateway =>
        {
            var routes = (Func<JsonNode, Task>[])[Broker.PublishAsync, update => Api.PublishAsync(update), update => otherGateway.PublishAsync(update)];
            var deliveries = products.SelectMany(Updates).SelectMany(_ => routes, (update, publish) => (Func<Task>)(() => publish(update))).ToArray();
            new Random(1).Shuffle(deliveries);
            await Parallel.ForEachAsync(deliveries, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (deliver, _) => await deliver());

            foreach (var product in products)
                Assert.Equal(clean, await OutcomeAsync(product));
            await AssertCorrectionsKeepTheirOrderAsync();
            Assert.Equal((await Api.Feed.AllAsync()).Select(each => each.Text("eventId")), (await otherGateway.Feed.AllAsync()).Select(each => each.Text("eventId")));
        });
    }

    private static int[] Units(int period) => [10 + period % 5, 7 + period % 3];

    /// <summary>Every third period is first reported wrongly, and corrected an hour later.</summary>
    private static IEnumerable<JsonNode> Updates(string product)
    {
        for (var period = 1; period <= Periods; period++)
        {
            if (period % 3 == 0)
                yield return RecordedAt("17:00", Events.Update($"wrong-{period}", product, period, 90, 0));
            yield return RecordedAt("18:00", Events.Update($"right-{period}", product, period, Units(period)));
        }

        static JsonObject RecordedAt(string time, JsonObject update)
        {
            update["recordedAt"] = $"2024-06-03T{time}:00Z";
            return update;
        }
    }

    private async Task<(string Sales, string Forecast)> OutcomeAsync(string product)
    {
        var eventIds = Updates(product).Select(update => update.Text("eventId")).ToList();
        await Api.Feed.NamingAllAsync(product, eventIds);
        await StoredSales.AssertAsync(Api, product, [.. Enumerable.Range(1, Periods).Select(Units)]);

        var described = await Api.GetAsync($"/api/products/{product}");
        Assert.False(JsonNode.DeepEquals(described["defined"], described["network"]), "The sales have not moved the forecast.");
        return ((await Api.GetAsync($"/api/products/{product}/sales")).ToJsonString(), described["network"]!.ToJsonString());
    }

    /// <summary>Without <c>recordedAt</c>, the order in the queue decides, though two Gateways are subscribed to it.</summary>
    private async Task AssertCorrectionsKeepTheirOrderAsync()
    {
        await Api.DefineProductAsync("corrected", Samples.Network(6));
        var corrections = Enumerable.Range(1, 50).Reverse().Select(units => Events.Update($"correction-{units}", "corrected", 1, units)).ToList();
        foreach (var correction in corrections)
            await Broker.PublishAsync(correction);

        await Api.Feed.NamingAllAsync("corrected", corrections.ConvertAll(correction => correction.Text("eventId")));
        await StoredSales.AssertAsync(Api, "corrected", [[1]]);
    }

    private async Task WithReplicasAsync(Func<GatewayClient, Task> test)
    {
        var url = FreePorts.TakeUrl();
        var replicas = Platform.Replicas(url);
        using var otherGateway = new GatewayClient(url);
        try
        {
            await Task.WhenAll(replicas.Select(replica => replica.StartAsync()));
            var channel = await Broker.ChannelAsync();
            foreach (var queue in (string[])["gateway.demand-updates", "forecast-update.rounds", "bound-computation.forecasts", "optimizer.bounds", "simulation.proposals"])
                await Wait.UntilAsync($"two consumers of {queue}", async () => await channel.ConsumerCountAsync(queue) == 2);
            await test(otherGateway);
        }
        finally
        {
            foreach (var replica in replicas)
                replica.Dispose();
        }
    }
}
