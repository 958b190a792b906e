using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Gateway.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Services.Tests.Jobs;

public sealed class ComparisonTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private const string Header = "product,location,min,max\n";

    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task Own_levels_are_priced_and_replayed_on_each_locations_own_stock()
    {
        // Ten sell in every period, and a unit costs 7.
        var network = Samples.Network();
        network["warehouse"]!["unitCost"] = 7;
        network["stores"]![0]!["demand"] = JsonNode.Parse("""{ "type": "normal", "mean": 10, "sd": 0.01 }""");
        await platform.DefineAsync("steady", network);
        await platform.UpdateAsync(Samples.Update("steady", "history", 1, [.. Enumerable.Repeat(10.0, 16)]));

        var comparison = await CompareAsync(Header + "steady,warehouse,99,100\nsteady,A,49,50\n");

        // Each period both order ten, which arrive in the next. So the warehouse closes with 100 - 10 at 0.1, and pays
        // for the ten on their way to the store too. The store closes with 50 - 20 at 0.2. The orders cost 10 and 2.
        var own = comparison["priced"]!["own"]!;
        Assert.Equal(90 + 30, (double)own["stock"]!, tolerance: 0.5);
        Assert.Equal(0.1 * 100 + 0.2 * 30 + 10 + 2, (double)own["cost"]!, tolerance: 0.1);
        Assert.Equal((double)own["demand"]!, (double)own["served"]!);
        var inForce = await platform.GetAsync("/api/products/steady/policy");
        var ours = (double)inForce["cost"]!["mean"]! - (double)inForce["costSplit"]!["purchase"]!;
        Assert.Equal(ours, (double)comparison["priced"]!["ours"]!["cost"]!, tolerance: 0.02 * ours);
        var replayed = comparison["replayed"]!;
        Assert.Equal(10, (double)replayed["own"]!["demand"]!);
        Assert.InRange((double)replayed["own"]!["cost"]!, (double)replayed["ours"]!["cost"]!, 7 * 10);
    }

    [Fact]
    public async Task Every_product_is_counted_once_and_the_rows_are_paged()
    {
        string[] products = ["p1", "p2", "p3", "p4", "p5"];
        await Task.WhenAll(products.Select(product => platform.DefineAsync(product, Shop())));

        // The product "known" has a warehouse too.
        var rising = products.Select((product, i) => $"{product},A,{100 * (i + 1)},{150 * (i + 1)}\n");
        var comparison = await CompareAsync(Header + "known,A,1,2\n" + string.Concat(rising));

        Assert.Equal(6, (int)comparison["done"]!);
        Assert.Equal(products.Reverse(), comparison["largest"].Items().Select(row => (string)row["product"]!));
        var skipped = Assert.Single(comparison["skipped"].Items());
        Assert.Equal("Your levels leave out its warehouse.", (string?)skipped["problem"]);
        var rows = $"/ui/comparison/rows?comparison={comparison["id"]}&limit=4";
        var (first, second) = (await platform.GetAsync(rows), await platform.GetAsync($"{rows}&after=p3"));
        Assert.Equal((true, false), ((bool)first["hasMore"]!, (bool)second["hasMore"]!));
        var costs = first["rows"].Items().Concat(second["rows"].Items())
            .Select(row => (double?)row["figures"]?["priced"]!["own"]!["cost"]);
        Assert.Equal(costs.Sum()!.Value, (double)comparison["priced"]!["own"]!["cost"]!, tolerance: 1e-9);

        var repeated = new Job(new JobTicket("again", "p1", DateTimeOffset.UtcNow)) { Problem = "A late duplicate." };
        var bus = platform.Services.GetRequiredService<MessageBus>();
        await bus.SendAsync(new ComparisonDue((string)comparison["id"]!, repeated), default);
        Assert.Equal(comparison, await platform.GetAsync("/ui/comparison"), JsonNode.DeepEquals);
        Assert.Equal(first, await platform.GetAsync(rows), JsonNode.DeepEquals);
    }

    [Fact]
    public async Task A_crash_after_any_one_write_neither_halts_a_comparison_nor_counts_a_product_twice()
    {
        using var folder = new DataFolder();
        var running = await Platform.StartAsync(folder);
        await running.DefineAsync("shop", Shop());
        await running.SendAsync(HttpMethod.Post, "/ui/own-levels", Samples.Form(("levels", Header + "shop,A,40,80\n")));
        var first = await FinishedAsync(running);

        var writes = 1;
        for (var crashed = true; crashed; writes++)
        {
            running.Store.FailAfter(writes);
            await running.PostAsync("/ui/comparison", "");
            while ((await running.SendAsync(HttpMethod.Get, "/ui/comparison")).Text.Contains("\"running\""))
                await Task.Delay(10);
            crashed = running.Store.IsDown;
            await running.DisposeAsync();

            running = await Platform.StartAsync(folder);
            Assert.Equal(first["priced"], (await FinishedAsync(running))["priced"], JsonNode.DeepEquals);
        }

        await running.DisposeAsync();
        Assert.True(writes > 8, $"A comparison took only {writes} writes, so the crashes cannot have reached its end.");
    }

    [Fact]
    public async Task A_preview_says_how_the_file_was_read_and_stores_nothing()
    {
        await platform.SendAsync(HttpMethod.Delete, "/ui/own-levels");
        var form = Samples.Form(("levels", "SKU;Store;Reorder point;Max qty\nKNOWN;a;5;9\nknown;DC;20;40\nother;A;1;2\n"));
        form.Add(new StringContent("true"), "preview");

        var reading = (await platform.SendAsync(HttpMethod.Post, "/ui/own-levels", form)).Succeeded();

        Assert.Equal("Reorder point", (string?)reading["columns"]!["minimum"]);
        var row = Assert.Single(reading["firstRows"].Items());
        Assert.Equal(("known", "A"), ((string?)row["product"], (string?)row["levels"]!["store"]));
        Assert.Equal("other", (string?)reading["unknownProducts"]!["first"]![0]);
        Assert.Equal("DC", (string?)reading["unknownLocations"]!["first"]![0]);
        Assert.Equal("none", (string?)(await platform.GetAsync("/ui/comparison"))["status"]);
        Assert.Empty((await platform.GetAsync("/ui/comparison/rows?comparison=none"))["rows"].Items());
    }

    [Theory]
    [InlineData(Header + "known,A,9,5\n", "line 2")]
    [InlineData(Header + "other,A,1,5\n", "has no row for any of the products")]
    [InlineData("product,store,week,units\nknown,A,1,5\n", "needs columns headed")]
    public async Task A_bad_table_is_refused_with_its_cause(string table, string cause) =>
        (await platform.SendAsync(HttpMethod.Post, "/ui/own-levels", Samples.Form(("levels", table)))).Refused(400, cause);

    private static JsonNode Shop()
    {
        var shop = Samples.Network();
        shop.AsObject().Remove("warehouse");
        return shop;
    }

    private static Task<JsonNode> FinishedAsync(Platform platform) => Platform.EventuallyAsync(async () =>
    {
        var comparison = await platform.GetAsync("/ui/comparison");
        return (string?)comparison["status"] == "finished" ? comparison : null;
    });

    private async Task<JsonNode> CompareAsync(string table)
    {
        await platform.SendAsync(HttpMethod.Delete, "/ui/own-levels");
        (await platform.SendAsync(HttpMethod.Post, "/ui/own-levels", Samples.Form(("levels", table)))).Succeeded();
        return await FinishedAsync(platform);
    }
}
