using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Forecasting;

public sealed class LifeCycleTests : OwnPlatform
{
    [Fact]
    public async Task A_launch_follows_its_like_and_then_its_own_sales()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20, "A", "B"))), ("settings", Direct));

        await Platform.SayAsync(
            HttpMethod.Put, "new/life-cycle", $$"""{"startsOn": "{{Week(21)}}", "likeProduct": "p", "likeFactor": 0.5}""");

        Assert.Equal(["A", "B"], (await Platform.ForecastAsync("new"))["stores"].Values("id"));
        Assert.Equal(0, (await Platform.PathAsync("new"))[0]);
        Assert.InRange((await Platform.PathAsync("new"))[1], 44, 56);
        var orders = await Platform.PublishAsync("stock-updates", Stock("new", "empty", 20, ("A", 0), ("B", 0)));
        Assert.True((int)orders["stores"]![0]!["quantity"]! > 50);
        await Platform.JobResultAsync("/ui/product/what-if?id=new", "[]");

        for (var week = 20; week < 25; week++)
        {
            var own = Steady("new", Math.Max(week, 21), week + 1, "A", "B").Select(row => row with { Units = 20 });
            await Platform.UploadAsync("add", ("sales", Csv([.. Steady("p", week, week + 1, "A", "B"), .. own])));
        }

        Assert.InRange((await Platform.PathAsync("new"))[0], 17, 32);
        Assert.NotNull((await Platform.JobResultAsync("/ui/product/backtest?id=new&holdout=2"))["methods"]);
        Assert.Empty(await Platform.AlertsAsync("failed"));
    }

    [Fact]
    public async Task A_launch_keeps_the_terms_of_its_like_until_settings_change_them()
    {
        static string Settings(string more) => $$"""{"overrides": [{"product": "p", "leadTime": 3}{{more}}], {{Direct[1..]}}""";
        await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 0, 20))), ("settings", Settings("")));
        await Platform.SayAsync(HttpMethod.Put, "new/life-cycle", """{"likeProduct": "p"}""");

        await Platform.UploadAsync("add", ("settings", Settings(""", {"product": "new", "orderCost": 7}""")));

        var store = (await Platform.NetworkAsync("new"))["stores"]![0]!;
        Assert.Equal((3, 7), ((int)store["leadTime"]!, (int)store["orderCost"]!));
    }

    [Fact]
    public async Task A_change_in_a_like_reaches_the_followers_of_its_followers_in_another_assortment()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));
        await Platform.UploadAsync(null, ("sales", Csv(Steady("q", 18, 20))), ("settings", Direct));
        await Platform.SayAsync(HttpMethod.Put, "q/life-cycle", $$"""{"startsOn": "{{Week(20)}}", "likeProduct": "p"}""");
        await Platform.SayAsync(HttpMethod.Put, "r/life-cycle", """{"likeProduct": "q"}""");
        await Platform.IdleAsync(relearned: true);

        var halved = Steady("p", 0, 20).Select(row => row with { Units = row.Units / 2 });
        await Platform.PublishAsync("demand-updates", Totals("halved", halved), "policy");
        await Platform.IdleAsync();

        Assert.InRange(await Platform.MeanAsync("q"), 44, 56);
        Assert.InRange(await Platform.MeanAsync("r"), 44, 56);
    }

    [Fact]
    public async Task Settings_launch_a_product_and_a_store_and_undoing_them_takes_both_back()
    {
        await Platform.UploadAsync("add", ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));

        var upload = await Platform.UploadAsync(
            "add", ("settings", """{"overrides": [{"product": "new", "like": "p"}, {"store": "B", "like": "A"}]}"""));

        Assert.Equal(["new"], upload["newProducts"].Items().Select(id => $"{id}"));
        Assert.Equal(["A", "B"], (await Platform.NetworkAsync("new"))["stores"].Values("id"));
        Assert.Equal(["A", "B"], (await Platform.NetworkAsync("p"))["stores"].Values("id"));

        (await Platform.PostAsync($"/api/uploads/{upload["id"]}/undo", "")).Succeeded();
        await Platform.IdleAsync();
        Assert.Equal(["p"], (await Platform.GetAsync("/api/products"))["products"].Values("product"));
        Assert.Equal(["A"], (await Platform.NetworkAsync("p"))["stores"].Values("id"));
    }

    [Fact]
    public async Task A_store_that_a_planner_has_launched_outlasts_a_replaced_history_and_the_closing_of_its_like()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 20))), ("settings", Direct));
        await Platform.SayAsync(HttpMethod.Put, "p/life-cycle", """{"store": "B", "likeStore": "A", "likeFactor": 2}""");

        await Platform.UploadAsync(null, ("sales", Csv(Steady("p", 0, 21))), ("settings", Direct));

        Assert.InRange((double)(await Platform.NetworkAsync("p"))["stores"]![1]!["demand"]!["mean"]!, 180, 220);

        (await Platform.PostAsync("/api/stores/A/end", "")).Succeeded();
        await Platform.IdleAsync();
        Assert.Equal(["B"], (await Platform.NetworkAsync("p"))["stores"].Values("id"));
        Assert.InRange(await Platform.MeanAsync("p"), 180, 220);
    }

    [Fact]
    public async Task A_product_ends_quietly_and_its_successor_takes_over()
    {
        await Platform.UploadAsync(null, ("sales", Csv(Steady("old", 0, 20))), ("settings", Direct));
        await Platform.PublishAsync("stock-updates", Stock("old", "count", 20, ("A", 150)));
        await Platform.SayAsync(HttpMethod.Put, "old/life-cycle", $$"""{"endsOn": "{{Week(20)}}"}""");
        await Platform.SayAsync(HttpMethod.Put, "new/life-cycle", $$"""{"startsOn": "{{Week(21)}}", "likeProduct": "old"}""");
        Assert.Equal(0, (int)(await Platform.GetAsync("/api/products/old/orders"))["stores"]![0]!["quantity"]!);

        await Platform.UploadAsync("add", ("sales", Csv(Steady("old", 20, 21))));
        await Platform.UploadAsync("add", ("sales", Csv(Steady("new", 21, 22))));
        await Platform.IdleAsync(relearned: true);

        Assert.Equal(["planned", "ended"], await StatusesAsync());
        Assert.Empty((await Platform.GetAsync("/api/alerts?product=old"))["alerts"].Items());
        Assert.True((bool)(await Platform.NotificationsAsync("old"))[^1]["ended"]!);
        Assert.InRange(await Platform.MeanAsync("new"), 90, 112);

        await Platform.SayAsync(HttpMethod.Put, "old/life-cycle", "{}");
        Assert.Equal(["planned", "planned"], await StatusesAsync());

        async Task<List<string>> StatusesAsync() => (await Platform.GetAsync("/api/products"))["products"].Values("status");
    }

    [Fact]
    public async Task A_count_tells_a_stockout_from_an_end_and_replans_only_when_that_changes()
    {
        var sales = Steady("p", 0, 40, "A", "B")
            .Select(row => row is { Store: "A", Week: >= 27 } ? row with { Units = 0 } : row);
        await Platform.UploadAsync(null, ("sales", Csv(sales)), ("settings", Direct));
        async Task<string> StopAsync() => $"{Assert.Single(await Platform.AlertsAsync("stoppedSelling"))["cause"]}";
        async Task<bool> ReplansAsync(string id, int onHand)
        {
            await Platform.PublishAsync("stock-updates", Stock("p", id, 40, ("A", onHand), ("B", 50)));
            return (await Platform.NotificationsAsync()).Count(told => told.Causes().Contains(id)) > 1;
        }

        Assert.Equal(("unknown", 0), (await StopAsync(), (await Platform.PathAsync("p"))[0]));

        Assert.True(await ReplansAsync("empty", 0));
        Assert.Equal("stockout", await StopAsync());
        Assert.InRange(await Platform.MeanAsync("p"), 90, 112);

        Assert.True(await ReplansAsync("stocked", 30));
        Assert.False(await ReplansAsync("again", 31));
        Assert.Equal(("ended", 0), (await StopAsync(), (await Platform.PathAsync("p"))[0]));

        await Platform.SayAsync(HttpMethod.Put, "p/life-cycle", $$"""{"store": "A", "endsOn": "{{Week(26)}}"}""");
        Assert.Empty(await Platform.AlertsAsync("stoppedSelling"));
        Assert.Empty(await Platform.AlertsAsync("oddFigure"));
    }

    [Fact]
    public async Task A_product_that_has_stopped_everywhere_is_named_and_not_bought()
    {
        var sales = Steady("p", 0, 40).Select(row => row.Week >= 27 ? row with { Units = 0 } : row);

        await Platform.UploadAsync(null, ("sales", Csv(sales)), ("settings", Direct));
        var orders = await Platform.PublishAsync("stock-updates", Stock("p", "count", 40, ("A", 1)));

        Assert.Equal(["0"], orders["stores"].Values("quantity"));
        Assert.Single(await Platform.AlertsAsync("stoppedSelling"));
        Assert.Empty(await Platform.AlertsAsync("failed"));
    }
}
