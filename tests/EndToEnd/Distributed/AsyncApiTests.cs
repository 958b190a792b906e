using System.Text;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;
using SupplyChain.Gateway.Notifications;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>The AsyncAPI document against what the running platform takes and sends.</summary>
public sealed class AsyncApiTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public void Every_type_of_notification_is_listed()
    {
        var types = typeof(NotificationTypes).GetFields().Select(field => (string)field.GetRawConstantValue()!).Order().ToList();

        Assert.Equal(types, AsyncApi.Messages.Select(message => (string?)message.Value!["name"]).OfType<string>().Order());
        Assert.Equal(types, AsyncApi.Document["channels"]!["notifications"]!["parameters"]!["type"]!["enum"]!.AsArray().GetValues<string>().Order());
    }

    [Fact]
    public async Task The_exchanges_are_as_described()
    {
        var channel = await Broker.ChannelAsync();
        foreach (var exchange in AsyncApi.Document["channels"]!.AsObject().Select(each => each.Value!["bindings"]!["amqp"]!["exchange"]!))
        {
            // The broker refuses the first call if the exchange is missing, and the second if it differs.
            await channel.ExchangeDeclarePassiveAsync(exchange.Text("name"));
            await channel.ExchangeDeclareAsync(exchange.Text("name"), exchange.Text("type"), (bool)exchange["durable"]!, (bool)exchange["autoDelete"]!);
        }
        Assert.True(channel.IsOpen);
    }

    [Theory]
    [InlineData("DemandUpdate", Events.DemandUpdates)]
    [InlineData("Sales", Events.Sales)]
    [InlineData("StockUpdate", Events.StockUpdates)]
    [InlineData("SeasonSignal", Events.SeasonSignals)]
    public async Task An_example_without_any_one_field_is_accepted_exactly_if_the_schema_allows_it(string message, string exchange)
    {
        await Api.PutAsync("products/documented", Samples.Read("examples/network.json"));
        await Api.PutAsync("seasons/documented", Samples.Read("examples/season.json"));
        var example = AsyncApi.Messages[message]!["examples"]![0]!["payload"]!.DeepClone();
        example[exchange == Events.SeasonSignals ? "season" : "product"] = "documented";
        Assert.True(AsyncApi.Check(message, example).IsValid);

        foreach (var index in Enumerable.Range(0, FieldsOf(example).Count()))
        {
            var variant = example.DeepClone();
            variant["eventId"] = $"{exchange}-without-{index}";
            var field = FieldsOf(variant).ElementAt(index);
            field.Parent!.AsObject().Remove(field.GetPropertyName());

            using var response = await Api.PostAsync(exchange, Encoding.UTF8.GetBytes(variant.ToJsonString()));

            Assert.True(AsyncApi.Check(message, variant).IsValid == response.IsSuccessStatusCode, $"{response.StatusCode} for {variant}");
        }
    }

    [Fact]
    public async Task Notifications_are_as_described_and_an_id_stays_one_word_of_the_routing_key()
    {
        const string Id = "Köln #2.*";
        var subscription = await Broker.SubscribeAsync("*.*.K%C3%B6ln%20%232%2E%2A");
        var network = Samples.Network(6);

        await Api.DefineProductAsync(Id, network);
        await Broker.PublishAsync(Events.Update("as-expected", Id, 1, 6));
        await subscription.NamingAsync("as-expected");
        await Api.DefineProductAsync(Id, Samples.Network(30));
        network["lostSales"] = true;
        await Api.DefineProductAsync(Id, network);
        await Api.PutAsync($"seasons/{Uri.EscapeDataString(Id)}", Samples.Read("examples/season.json"));
        await subscription.FirstAsync("a first order", notification => notification["season"] is not null);
        await Broker.PublishAsync(new JsonObject { ["eventId"] = "signal", ["season"] = Id, ["standard"] = new JsonObject { ["estimate"] = 900, ["sd"] = 100 } });
        await subscription.NamingAsync("signal");

        var received = await subscription.ReceivedAsync();
        Assert.Equal(
            ["policy.published", "policy.kept", "policy.published", "policy.published", "first-order.published", "second-order.published"],
            received.Select(notification => notification.Body.Text("type")));
        Assert.All(received, AsyncApi.AssertDescribes);
    }

    [Fact]
    public async Task A_purchase_order_is_announced_under_its_supplier_and_as_described()
    {
        var ofSupplier = await Broker.SubscribeAsync("purchase-order.changed.Leaf%20%26%20Co%2E");
        var ofProduct = await Broker.SubscribeAsync("*.*.bought");
        await Api.UploadAsync(
            "product,store,week,units\n" + string.Concat(Enumerable.Range(1, 12).Select(week => $"bought,A,{week},20\n")),
            """
            { "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4, "unitCost": 1 },
              "overrides": [ { "product": "bought", "supplier": "Leaf & Co." } ] }
            """);
        await Api.PutAsync("suppliers/Leaf%20%26%20Co.", JsonNode.Parse("""{"orderCost": 10, "leadTime": 2, "budget": 30}""")!);
        await Broker.PublishAsync(JsonNode.Parse("""
            { "eventId": "empty", "product": "bought", "asOf": "2024-06-10T06:00:00Z",
              "locations": [{"location": "A", "onHand": 0}] }
            """)!);

        var order = await ofSupplier.FirstAsync("an order", told => told.Text("verdict") == "order");
        await ofProduct.FirstAsync("a line that is cut", told => told["stores"]?[0]!["limit"] is not null);

        Assert.Equal(("budget", 30), (order.Body.Text("limit"), (double)order.Body["value"]!));
        Assert.All([.. await ofSupplier.ReceivedAsync(), .. await ofProduct.ReceivedAsync()], AsyncApi.AssertDescribes);
    }

    private static IEnumerable<JsonNode> FieldsOf(JsonNode? json) => json switch
    {
        JsonObject fields => fields.SelectMany(field => FieldsOf(field.Value).Prepend(field.Value!)),
        JsonArray items => items.SelectMany(FieldsOf),
        _ => [],
    };
}
