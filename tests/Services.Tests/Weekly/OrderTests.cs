using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Gateway.Catalog;
using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

public sealed class OrderTests : OwnPlatform
{
    private const string WithWarehouse = """
        { "warehouse": { "leadTime": 2, "orderCost": 0, "holdingCost": 0.05 },
          "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4 } }
        """;

    [Fact]
    public async Task Stock_gives_orders_in_one_trace_and_new_sales_refresh_them()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30))), ("settings", WithWarehouse));
        var trace = ActivityTraceId.CreateRandom().ToHexString();
        var partial = await Platform.PublishAsync("stock-updates", Stock("p", "store", 30, ("A", 120)), "orders.withheld");
        (await Platform.SendAsync(HttpMethod.Get, "/api/products/p/orders"))
            .Refused(404, "no stock figure for \"warehouse\"");

        using var body = new StringContent(Stock("p", "depot", 30, ("Warehouse", 200)).ToJsonString());
        await Platform.SendAsync(
            HttpMethod.Post, "/api/stock-updates", body, ("traceparent", $"00-{trace}-b7ad6b7169203331-01"));
        var proposed = await Platform.ToldAsync("p", "depot", "orders.proposed");
        var late = await Platform.PublishAsync("stock-updates", Stock("p", "older", 29, ("A", 9_000)));
        var refreshed = await Platform.PublishAsync("demand-updates", Totals("week", new Row("p", "A", 30, 140)));

        Assert.Equal("""["warehouse"]""", partial["uncounted"]!.ToJsonString());
        Assert.Equal(
            (trace, Week(30), 0),
            ((string?)proposed["traceId"], (string?)proposed["today"], (int)proposed["stockAge"]!));
        Assert.Equal(proposed["stores"], late["stores"], JsonNode.DeepEquals);
        Assert.Equal((Week(31), 1), ((string?)refreshed["today"], (int)refreshed["stockAge"]!));
        Assert.True((int)refreshed["warehouse"]!["quantity"]! > (int)proposed["warehouse"]!["quantity"]!);
        var journey = (await Platform.GetAsync("/api/products/p/events/depot"))["journey"]!;
        Assert.Equal(["forecast", "orders", "project"], journey["steps"].Values("name"));
    }

    [Fact]
    public async Task A_launch_is_bought_for_once_before_it_has_any_stock_to_count()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("q", 0, 30))), ("settings", WithWarehouse));
        await Platform.SayAsync(HttpMethod.Put, "p/life-cycle", $$"""{"startsOn": "{{Week(33)}}", "likeProduct": "q"}""");
        await Platform.IdleAsync(relearned: true);
        var proposed = await Platform.GetAsync("/api/products/p/orders");
        var buy = (int)proposed["warehouse"]!["quantity"]!;

        await AcceptAsync(proposed);
        await Platform.UploadAsync("add", ("sales", Csv(Steady("q", 30, 31))));
        await Platform.IdleAsync(relearned: true);
        var nextWeek = await Platform.GetAsync("/api/products/p/orders");

        Assert.Equal((Week(30), Week(31)), ((string?)proposed["today"], (string?)nextWeek["today"]));
        Assert.InRange(buy, 100, 300);
        Assert.Equal(buy, (int)nextWeek["warehouse"]!["position"]!);
        Assert.NotNull((await Platform.JobResultAsync("/ui/product/backtest?id=p&holdout=4"))["unavailable"]);
    }

    [Fact]
    public async Task A_store_that_is_yet_to_open_does_not_hold_back_the_orders_of_the_others()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30))), ("settings", Direct));
        await Platform.SayAsync(HttpMethod.Put, "p/life-cycle", """{"store": "B", "likeStore": "A"}""");

        var proposed = await Platform.PublishAsync("stock-updates", Stock("p", "monday", 30, ("A", 900)));

        Assert.Equal("0", proposed["stores"].Values("quantity")[0]);
        Assert.InRange((int)proposed["stores"]![1]!["quantity"]!, 300, 600);
        Assert.Contains("new in 1 location", proposed["notes"]!.ToJsonString());
    }

    [Fact]
    public async Task An_accepted_order_is_open_until_a_count_shows_it_so_nothing_is_ordered_twice()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30))), ("settings", WithWarehouse));
        var proposed = await Platform.PublishAsync(
            "stock-updates", Stock("p", "monday", 30, ("A", 120), ("warehouse", 200)));
        var (buy, ship) = ((int)proposed["warehouse"]!["quantity"]!, (int)proposed["stores"]![0]!["quantity"]!);

        var answers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => AcceptAsync(proposed)));

        var id = Assert.Single(answers.SelectMany(answer => answer["accepted"].Values("eventId")));
        Assert.Equal(
            [$"{buy}", $"{ship}"], (await Platform.ToldAsync("p", id, "orders.accepted"))["lines"].Values("quantity"));
        var after = await Platform.ToldAsync("p", id, "orders.proposed");
        Assert.True(buy > 100 && ship > 50);
        Assert.Equal((0, buy, 200 - ship), Figures(after["warehouse"]!));
        Assert.Equal((0, ship, 120), Figures(after["stores"]![0]!));
        Assert.Equal(["alreadyAccepted"], (await AcceptAsync(proposed))["refused"].Values("code"));

        // A week on, the shipment is on the shelf, and the count says nothing of the purchase, which has a week to go.
        await Platform.PublishAsync("demand-updates", Totals("week", new Row("p", "A", 30, 100)));
        var next = await Platform.PublishAsync(
            "stock-updates", Stock("p", "next", 31, ("A", 20 + ship), ("warehouse", 200 - ship)));
        Assert.Equal((buy, 200 - ship), (Figures(next["warehouse"]!).Open, Figures(next["warehouse"]!).OnHand));
        Assert.Equal(0, Figures(next["stores"]![0]!).Open);
        Assert.InRange(Figures(next["warehouse"]!).Quantity, 60, 140);
        Assert.Equal(["staleProposal"], (await AcceptAsync(proposed))["refused"].Values("code"));

        // A sale in a week that has not ended changes no quantity, so the list on the planner's screen still holds.
        var sale = $$"""{"eventId": "till", "product": "p", "lines": [{"store": "A", "time": "{{DateTime.UtcNow:s}}", "units": 1}]}""";
        await Platform.PublishAsync("sales", JsonNode.Parse(sale)!);
        Assert.Single((await AcceptAsync(next))["accepted"].Items());
    }

    [Fact]
    public async Task An_edited_quantity_stands_for_today_and_an_impossible_one_is_refused()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 30))), ("settings", WithWarehouse));
        var proposed = await Platform.PublishAsync(
            "stock-updates", Stock("p", "monday", 30, ("A", 120), ("warehouse", 200)));

        foreach (var line in (string[])["""{"location": "A", "quantity": 201}""", """{"location": "B", "quantity": 1}""", """{"location": "A", "quantity": -1}"""])
            Assert.Equal(["invalidLine"], (await AcceptAsync(proposed, line))["refused"].Values("code"));
        var id = (await AcceptAsync(proposed, """{"location": "warehouse", "quantity": 10}"""))["accepted"].Values("eventId")[0];

        var after = await Platform.ToldAsync("p", id, "orders.proposed");
        Assert.Equal((0, 10, 200), Figures(after["warehouse"]!));
        Assert.True(Figures(after["stores"]![0]!).Quantity > 0);
    }

    [Theory]
    [InlineData("stock-updates", """ "locations": [{"location": "A", "onHand": 1}] """, 400, "asOf: is missing")]
    [InlineData("stock-updates", """ "asOf": "2999-01-01T00:00:00Z", "locations": [] """, 400, "future")]
    [InlineData("stock-updates", """ "asOf": "2024-01-01", "locations": [{"location": "A", "onHand": null}] """, 400, "locations[0].onHand")]
    [InlineData("stock-updates", """ "asOf": "2024-01-01", "locations": [{"location": "A", "onHand": 1, "openOrders": [{"units": -1}]}] """, 400, "negative")]
    [InlineData("stock-updates", """ "asOf": "2024-01-01", "locations": [{"location": "A", "onHand": 1}, {"location": "A", "onHand": 2}] """, 400, "same location")]
    [InlineData("stock-updates", """ "asOf": "2024-01-01", "locations": [{"location": "warehouse", "onHand": -1}] """, 422, "less than nothing")]
    [InlineData("stock-updates", """ "asOf": "2024-01-01", "locations": [{"location": "warehose", "onHand": 1}] """, 422, "Did you mean")]
    [InlineData("sales", """ "lines": [{"store": "A", "time": "05/06/2024", "units": 1}] """, 400, "lines[0].time")]
    [InlineData("sales", """ "lines": [{"store": "A", "time": "2024-06-05T10:31:00"}] """, 400, "lines[0].units: is missing")]
    [InlineData("sales", """ "lines": [{"store": "A", "time": "2999-06-05T10:31:00", "units": 1}] """, 422, "future")]
    public async Task A_bad_event_is_refused_with_its_cause_and_retried_as_its_own_kind(
        string channel, string fields, int status, string cause)
    {
        (await Platform.PutAsync("/api/products/p", Samples.Network())).Succeeded();

        var problem = (await Platform.PostAsync($"/api/{channel}", $$"""{"eventId": "e", "product": "p", {{fields}}}""")).Refused(status, cause);

        (await Platform.PostAsync($"/api/rejections/{problem["rejection"]}/retry", "")).Refused(status, cause);
    }

    [Fact]
    public async Task An_ended_store_or_product_gets_no_orders_until_it_is_reopened()
    {
        await Platform.UploadAsync(
            "add",
            ("sales", Csv(Steady("p", 0, 30, "A", "B"))),
            ("settings", Direct),
            ("stock", "product,location,on hand\np,A,10\np,B,10"));

        await ChangeAsync("/api/stores/B/end");
        Assert.Equal(["A"], (await Platform.GetAsync("/api/products/p/orders"))["stores"].Values("id"));
        await ChangeAsync("/api/products/p/end");
        (await Platform.SendAsync(HttpMethod.Get, "/api/products/p/orders")).Refused(404, "has ended");
        Assert.True((bool)(await Platform.UpdateAsync(Totals("late", new Row("p", "A", 30, 5))))["ended"]!);
        await ChangeAsync("/api/products/p/reopen");
        await ChangeAsync("/api/stores/B/reopen?product=p");

        Assert.Equal(["A", "B"], (await Platform.GetAsync("/api/products/p/orders"))["stores"].Values("id"));
        Assert.Equal(5, (await Platform.UnitsAsync("p"))[^1]);
        (await Platform.PostAsync("/api/stores/C/end", "")).Refused(404, "no store");

        async Task ChangeAsync(string path)
        {
            (await Platform.PostAsync(path, "")).Succeeded();
            await Platform.EventuallyAsync(async () =>
                await Platform.Services.GetRequiredService<ProductEntries>().GetAsync("p", default) is { Awaiting: null } entry
                    ? entry
                    : null);
        }
    }

    [Fact]
    public async Task A_deleted_product_is_gone_at_once_and_one_of_the_same_id_starts_afresh()
    {
        await Platform.DefineAsync("p");
        await Platform.UpdateAsync(Samples.Update("p", "e", 1, 60, 58, 63, 61));
        await Platform.PublishAsync("stock-updates", Stock("p", "count", 0, ("A", 1), ("warehouse", 1)));

        (await Platform.SendAsync(HttpMethod.Delete, "/api/products/p")).Succeeded();

        foreach (var route in (string[])["", "/policy", "/versions", "/sales", "/orders", "/events/e"])
            (await Platform.SendAsync(HttpMethod.Get, $"/api/products/p{route}")).Refused(404);
        (await Platform.PostAsync("/api/demand-updates", Samples.Update("p", "late", 1, 1))).Refused(422, "no product");
        Assert.Equal(HttpStatusCode.NotFound, (await Platform.SendAsync(HttpMethod.Delete, "/api/products/p")).Status);
        Assert.Equal(("policy.published", 1), (await Platform.DefineAsync("p")).Outcome());
        Assert.Contains("product.deleted", (await Platform.NotificationsAsync("p")).Select(told => (string?)told["type"]));
        Assert.Empty(await Platform.UnitsAsync("p"));
        Assert.False(
            (bool)(await Platform.PostAsync("/api/demand-updates", Samples.Update("p", "e", 1, 20)))
                .Succeeded()["duplicate"]!);
        (await Platform.SendAsync(HttpMethod.Get, "/api/products/p/orders")).Refused(404);
    }

    private static (int Quantity, int Open, int OnHand) Figures(JsonNode line) =>
        ((int)line["quantity"]!, line["openOrders"].Items().Sum(order => (int)order["units"]!), (int)line["onHand"]!);

    private async Task<JsonNode> AcceptAsync(JsonNode proposed, string? line = null)
    {
        var lines = line is null ? "" : $", \"lines\": [{line}]";
        var body = $$"""{"orders": [{"product": "p", "proposal": {{proposed["proposal"]}}{{lines}}}]}""";
        return (await Platform.PostAsync("/api/orders/accept", body)).Succeeded();
    }
}
