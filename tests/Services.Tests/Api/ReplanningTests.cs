using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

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

        var promise = await PromiseAndCommitAsync("grows", """[ { "name": "leadTime", "value": 8 } ]""");

        Assert.True((double)promise["demandChange"]! > 0.01);
    }

    [Fact]
    public async Task A_what_if_counts_the_sales_that_are_still_being_planned_in_both_of_its_prices()
    {
        var before = await platform.DefineAsync("surges");
        var surge = Samples.Update("surges", "surge", 1, [.. Enumerable.Repeat(60.0, 12)]);
        (await platform.PostAsync("/api/demand-updates", surge)).Succeeded();
        await UntilTakenInAsync("surges", "surge");

        var promise = await PromiseAndCommitAsync("surges", """[ { "name": "orderCost", "value": 10.1 } ]""");

        // Three times the demand costs far more, but none of that is put down to the change.
        Assert.True(CostOf(promise["now"]) > 1.3 * CostOf(before));
        Assert.Equal(1, CostOf(promise["committed"]) / CostOf(promise["now"]), tolerance: 0.02);
    }

    [Fact]
    public async Task An_override_is_planned_around_and_a_store_that_it_starves_is_marked()
    {
        const string Store = """
            "leadTime": 1, "orderCost": 2, "holdingCost": 0.2, "fillRateTarget": 0.95,
            "demand": { "type": "poisson", "mean": 10 }
            """;
        var network = Samples.Network();
        network["stores"] = JsonNode.Parse($$"""[ { "id": "A", {{Store}} }, { "id": "B", {{Store}} } ]""");
        await platform.DefineAsync("pinned", network);

        var promise = await PromiseAndCommitAsync("pinned", """
            [ { "store": "A", "name": "reorderPoint", "value": 5 }, { "store": "A", "name": "orderUpTo", "value": 12 } ]
            """);

        // Twelve units cannot cover 95% of two periods' demand of twenty.
        var committed = promise["committed"]!;
        Assert.Equal(12, (int)committed["policy"]!["stores"]![0]!["orderUpTo"]!);
        Assert.Equal([true, false], committed["stores"].Items().Select(store => (bool)store["missesTarget"]!));
        Assert.All(promise["now"]!["stores"].Items(), store => Assert.InRange((double)store["fillRate"]!, 0.94, 1));
        var page = await platform.GetAsync("/ui/product?id=pinned");
        Assert.Equal("A", (string?)Assert.Single(page["plan"]!["missedTargets"].Items())["store"]);

        var removed = (await platform.SendAsync(HttpMethod.Delete, "/ui/product/override?id=pinned&store=A")).Succeeded();
        var freed = await platform.NamedAsync("pinned", (string)removed["eventId"]!);
        Assert.InRange((int)freed["policy"]!["stores"]![0]!["orderUpTo"]!, 20, 100);
    }

    [Theory]
    [InlineData("""[ { "store": "Z", "name": "leadTime", "value": 2 } ]""", "no store \"Z\"")]
    [InlineData("""[ { "store": "A", "name": "reorderPoint", "value": 2 } ]""", "store \"A\": needs both")]
    [InlineData("""[ { "name": "reorderPoint", "value": 9 }, { "name": "orderUpTo", "value": 9 } ]""", "must be below")]
    [InlineData("""[ { "store": "A", "name": "backorderCost", "value": 0 } ]""", "backorderCost")]
    [InlineData("""[ { "name": "leadTime", "value": -1 } ]""", "warehouse.leadTime")]
    public async Task A_bad_change_is_refused_by_the_what_if_and_by_the_commit(string changes, string cause)
    {
        (await platform.PostAsync("/ui/product/what-if?id=known", changes)).Refused(400, cause);
        (await platform.PostAsync("/ui/product/changes?id=known", changes)).Refused(400, cause);
    }

    private static double CostOf(JsonNode? priced) => (double)priced!["cost"]!["mean"]!;

    /// <summary>Checks that the commit puts in force the very policy that was promised, at the very cost.</summary>
    private async Task<JsonNode> PromiseAndCommitAsync(string product, string changes)
    {
        var promise = await platform.JobResultAsync($"/ui/product/what-if?id={product}", changes);
        var commit = (await platform.PostAsync($"/ui/product/changes?id={product}", changes)).Succeeded();

        await platform.NamedAsync(product, (string)commit["eventId"]!);
        var delivered = await platform.GetAsync($"{Platform.PathOf(product)}/policy");
        Assert.Equal(promise["committed"]!["policy"], delivered["policy"], JsonNode.DeepEquals);
        Assert.Equal(promise["committed"]!["cost"], delivered["cost"], JsonNode.DeepEquals);
        return promise;
    }

    /// <summary>Returns as soon as the event has left the Gateway, usually well before its round has ended.</summary>
    private async Task UntilTakenInAsync(string product, string eventId)
    {
        var waiting = platform.Services.GetRequiredService<Documents<WaitingEvent>>();
        while (await waiting.RangeAsync(Subject.Product(product).Range(), 9, default) is var events
            && events.All(each => each.Event.Cause.EventId != eventId)
            && !(await platform.NotificationsAsync(product)).Any(told => told.Causes().Contains(eventId)))
        {
            await Task.Delay(5, TestContext.Current.CancellationToken);
        }
    }
}
