using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Notifications;
using SupplyChain.Gateway.Recovery;
using SupplyChain.ServiceDefaults.Documents;
using static SupplyChain.Services.Tests.Lists.Seeds;

namespace SupplyChain.Services.Tests.Lists;

public sealed class IndexTests : IAsyncLifetime
{
    private readonly DataFolder folder = new();
    private Platform platform = null!;

    public async ValueTask InitializeAsync() => platform = await Platform.StartAsync(folder);

    public async ValueTask DisposeAsync()
    {
        await platform.DisposeAsync();
        folder.Dispose();
    }

    [Fact]
    public async Task It_learns_of_a_write_by_a_note_by_the_feed_or_by_a_rescan()
    {
        await platform.SeedAsync(Entry("first"));
        Assert.Equal("first", await ListedAsync());
        foreach (var id in new[] { "noted", "announced", "Silent" })
            await platform.SeedAsync(Entry(id));
        await platform.SeedAsync(Entry("first") with { Life = ProductLife.Deleted });
        Assert.Equal("first", await ListedAsync());

        Get<ProductChanges>().Note("noted");
        Assert.Equal("first noted", await ListedAsync());

        await AnnounceAsync("announced");
        await AnnounceAsync("first");
        Assert.Equal("announced noted", await ListedAsync());

        await Get<ProductIndex>().RescanAsync(CancellationToken.None);
        Assert.Equal("announced noted Silent", await ListedAsync());
    }

    [Fact]
    public async Task An_outage_is_reported_and_loses_no_change()
    {
        Assert.Equal("", await ListedAsync());
        await platform.SeedAsync(Entry("tea"));
        Get<ProductChanges>().Note("tea");

        platform.Store.FailAfter(0);
        (await platform.SendAsync(HttpMethod.Get, "/ui/products")).Refused(503);
        platform.Store.Recover();

        Assert.Equal("tea", await ListedAsync());
    }

    [Fact]
    public async Task A_stall_shows_without_any_write()
    {
        await platform.SeedAsync(Entry("tea"));
        Assert.Empty((await platform.GetAsync("/api/alerts"))["alerts"].Items());

        var (tea, cause) = (Subject.Product("tea"), new Cause("e", Counted, ""));
        var (key, waiting) = (tea.WaitingKeyOf(cause), new WaitingEvent(new EventAccepted(tea, cause), Counted, null));
        await Get<Documents<WaitingEvent>>().InsertAsync(key, new(waiting), CancellationToken.None);
        await Get<StallMonitor>().LookAsync(CancellationToken.None);

        var alerts = (await platform.GetAsync("/api/alerts"))["alerts"];
        Assert.Equal(["stalled tea 10"], alerts.Fields("kind", "product", "money"));
    }

    [Fact]
    public async Task A_row_of_format_version_1_is_completed_from_its_policy()
    {
        using var released = new DataFolder();
        var fixture = Repository.PathOf("tests/Services.Tests/Fixtures/version-1/supplychain.db");
        File.Copy(fixture, Path.Combine(released.Path, "supplychain.db"));
        await using var opened = await Platform.StartAsync(released);

        var row = (await opened.GetAsync("/ui/products?search=tea"))["rows"]![0]!;

        // The last four figures that it was sent average 40.75.
        Assert.InRange((double)row["demand"]!, 30, 45);
        Assert.NotNull(row["abc"]);
    }

    [Fact]
    public async Task A_round_that_moves_the_levels_far_raises_an_alert()
    {
        await platform.DefineAsync("tea", Samples.Network(mean: 5));
        Assert.Empty((await platform.GetAsync("/api/alerts"))["alerts"].Items());
        var before = (await platform.GetAsync("/api/products/tea/policy"))["policy"]!["warehouse"]!["orderUpTo"];

        var after = (await platform.DefineAsync("tea", Samples.Network(mean: 40)))["policy"]!["warehouse"]!["orderUpTo"];

        Assert.Equal(
            [$"levelChange warehouse The order-up-to level rose from {before} to {after}."],
            (await platform.GetAsync("/api/alerts"))["alerts"].Fields("kind", "location", "text"));
    }

    [Fact]
    public async Task An_override_that_starves_a_store_shows_with_its_missed_target()
    {
        var network = Samples.Network(mean: 5);
        network["stores"]![0]!.AsObject().Remove("backorderCost");
        network["stores"]![0]!["fillRateTarget"] = 0.95;
        await platform.DefineAsync("tea", network);
        Assert.Equal("0 0", (await platform.GetAsync("/ui/products")).Values("overridden", "missesTarget"));

        var options = """{"overrides": [{"store": "A", "reorderPoint": 1, "orderUpTo": 4}]}""";
        var chosen = (await platform.PutAsync("/api/products/tea/options", options)).Succeeded();
        await platform.NamedAsync("tea", (string)chosen["eventId"]!);

        var row = (await platform.GetAsync("/ui/products"))["rows"]![0]!["summary"];
        Assert.Equal("[A] true", row.Values("overridden", "missesTarget"));
        Assert.Equal(["missedTarget"], (await platform.GetAsync("/api/alerts?store=A"))["alerts"].Fields("kind"));
    }

    private T Get<T>()
        where T : notnull => platform.Services.GetRequiredService<T>();

    private async Task<string> ListedAsync()
    {
        var rows = (await platform.GetAsync("/ui/products?limit=9"))["rows"].Items();
        return string.Join(' ', rows.Select(row => row["summary"]!["product"]));
    }

    private Task AnnounceAsync(string product) => Get<Feed>().AppendAsync(
        new Notification(product, NotificationTypes.PolicyKept, Subject.Product(product), Counted, "", [], [], []),
        _ => Task.CompletedTask,
        CancellationToken.None);
}
