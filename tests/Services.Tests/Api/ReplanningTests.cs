namespace SupplyChain.Services.Tests.Api;

public sealed class ReplanningTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task A_shop_without_a_warehouse_is_planned_exactly_and_then_by_the_best_rule()
    {
        var network = JsonNode.Parse("""
            { "stores": [ { "id": "A", "leadTime": 4, "orderCost": 0, "holdingCost": 1, "backorderCost": 4, "demand": { "type": "poisson", "mean": 5 } } ] }
            """)!;
        var exact = await platform.DefineAsync("shop", network);
        Assert.Null(exact["policy"]!["warehouse"]);
        Assert.Equal(0, (double)exact["gap"]!);

        network["lostSales"] = true;
        await platform.DefineAsync("shop", network);
        var chosen = (await platform.PutAsync("/api/products/shop/options", """{ "rule": "best" }""")).Succeeded();

        var capped = await platform.NamedAsync("shop", (string)chosen["eventId"]!);
        Assert.NotNull(capped["policy"]!["stores"]![0]!["maximumOrder"]);
        Assert.Equal(
            ("policy.kept", capped.Outcome().Version),
            (await platform.UpdateAsync(Samples.Update("shop", "usual", 1, 5, 4, 6))).Outcome());
    }

    [Fact]
    public async Task A_what_if_promises_what_its_commit_delivers()
    {
        // Growing sales, so that a longer lead time also means more demand to plan for.
        var sales = "product,store,week,units\n" + string.Concat(
            Enumerable.Range(1, 60).Select(week => $"grows,A,{week},{10 + 2 * week + week % 3}\n"));
        var settings = Samples.Network();
        settings["stores"] = JsonNode.Parse("""{ "leadTime": 1, "orderCost": 2, "holdingCost": 0.2, "backorderCost": 4 }""");
        (
            await platform.SendAsync(
                HttpMethod.Post, "/api/uploads", Samples.Form(("sales", sales), ("settings", settings.ToJsonString()))))
            .Succeeded();
        await platform.NamedAsync("grows", "definition-1");
        const string Changes = """[ { "name": "leadTime", "value": 8 } ]""";

        var promise = (await platform.PostAsync("/ui/product/what-if?id=grows", Changes)).Succeeded();
        var commit = (await platform.PostAsync("/ui/product/terms?id=grows", Changes)).Succeeded();

        var delivered = await platform.NamedAsync("grows", (string)commit["eventId"]!);
        Assert.True((double)promise["demandChange"]! > 0.01);
        Assert.Equal(promise["replanned"]!["policy"], delivered["policy"], JsonNode.DeepEquals);
        Assert.Equal(promise["replanned"]!["cost"], delivered["cost"], JsonNode.DeepEquals);
    }
}
