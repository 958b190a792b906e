using System.Net.Http.Json;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class WeeklyLoopTests(SharedPlatform shared) : DistributedTest(shared)
{
    private const string Product = "looped";

    private const string Settings = """
        { "warehouse": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.1 },
          "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4 } }
        """;

    private static readonly DateOnly FirstMonday = new(2024, 1, 1);

    [Fact]
    public async Task Sales_and_stock_on_the_bus_end_in_the_right_orders_though_services_are_killed()
    {
        var subscription = await Broker.SubscribeAsync($"*.*.{Product}");
        var history = Enumerable.Range(0, 10).Select(
            week => $"{Product},A,{FirstMonday.AddDays(7 * week):yyyy-MM-dd},{20 + week % 3}");
        await Api.UploadAsync(string.Join('\n', history.Prepend("product,store,week,units")), Settings);
        await Broker.PublishAsync(Count(0, "A"));
        await subscription.FirstAsync("withheld orders", told => told.Text("type") == "orders.withheld");

        var sent = 0;
        foreach (var service in Platform.Services)
        {
            for (var step = 0; step < 10; step++)
            {
                await Broker.PublishAsync(Sale(++sent));
                await Broker.PublishAsync(Count(sent, "A", "warehouse"));
                if (step == 4)
                    service.Kill();
            }
            await service.StartAsync();
        }

        foreach (var number in Enumerable.Range(1, sent))
        {
            await ProposedAsync($"sale-{number}");
            await ProposedAsync($"count-{number}");
        }
        var orders = await Api.GetAsync($"/api/products/{Product}/orders");
        Assert.Equal((50, 50, 50), (sent, (int)orders["warehouse"]!["onHand"]!, (int)orders["stores"]![0]!["onHand"]!));
        Assert.Equal(sent, (int)(await Api.GetAsync($"/api/products/{Product}/sales"))["stores"]![0]!["units"]![10]!);

        await Wait.ForAsync("an acceptance", async () =>
        {
            var proposal = (long)(await Api.GetAsync($"/api/products/{Product}/orders"))["proposal"]!;
            using var answer = await Api.Http.PostAsJsonAsync(
                "/api/orders/accept", new { Orders = new[] { new { Product, proposal } } });
            return (await answer.Content.ReadFromJsonAsync<JsonNode>())!["accepted"]!.AsArray().FirstOrDefault();
        });
        await subscription.FirstAsync("accepted orders", told => told.Text("type") == "orders.accepted");
        using var deleted = await Api.Http.DeleteAsync($"/api/products/{Product}");
        await subscription.FirstAsync("the deletion", told => told.Text("type") == "product.deleted");
        Assert.All(await subscription.ReceivedAsync(), AsyncApi.AssertDescribes);

        Task<Delivery> ProposedAsync(string eventId) => subscription.FirstAsync(
            $"orders after {eventId}", told => told.Text("type") == "orders.proposed" && told.CausedBy().Contains(eventId));
    }

    [Fact]
    public async Task Drivers_on_the_bus_keep_their_order_and_fit_their_description()
    {
        const string Priced = "priced";
        var subscription = await Broker.SubscribeAsync($"*.*.{Priced}");
        var history = Enumerable.Range(0, 10)
            .Select(week => $"{Priced},Harbour,{FirstMonday.AddDays(7 * week):yyyy-MM-dd},20");
        await Api.UploadAsync(string.Join('\n', history.Prepend("product,store,week,units")), Settings);
        var update = AsyncApi.Messages["DriverUpdate"]!["examples"]![0]!["payload"]!.DeepClone().AsObject();
        update["product"] = Priced;
        Assert.True(AsyncApi.Check("DriverUpdate", update).IsValid);

        foreach (var price in Enumerable.Range(1, 20))
        {
            (update["eventId"], update["values"]![0]!["value"]) = ($"price-{price}", price);
            await Broker.PublishAsync(update);
        }

        foreach (var price in Enumerable.Range(1, 20))
            await subscription.NamingAsync($"price-{price}");
        var drivers = (await Api.GetAsync($"/api/products/{Priced}/drivers"))["drivers"]!.AsArray();
        var prices = drivers.Single(each => each!.Text("name") == "price")!["values"]!.AsArray();
        Assert.Equal(20, prices.Select(price => (int?)price).Max());
        Assert.All(await subscription.ReceivedAsync(), AsyncApi.AssertDescribes);
    }

    private static JsonObject Sale(int number) => new()
    {
        ["eventId"] = $"sale-{number}",
        ["product"] = Product,
        ["lines"] = new JsonArray(new JsonObject { ["store"] = "A", ["time"] = "2024-03-12T10:00:00", ["units"] = 1 }),
    };

    /// <summary>All are for one moment, so only their order on the queue says which stands.</summary>
    private static JsonObject Count(int number, params string[] locations) => new()
    {
        ["eventId"] = $"count-{number}",
        ["product"] = Product,
        ["asOf"] = "2024-03-18T06:00:00Z",
        ["locations"] = new JsonArray(
        [
            .. locations.Select(location => new JsonObject { ["location"] = location, ["onHand"] = number }),
        ]),
    };
}
