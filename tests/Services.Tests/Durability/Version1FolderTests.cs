using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Durability;

public sealed class Version1FolderTests
{
    private const string Uploaded = "Köln #2/a.b";

    [Fact]
    public async Task It_opens_with_all_that_it_held_and_work_goes_on()
    {
        using var folder = DataFolder.OfFixture("version-1");

        await using var platform = await Platform.StartAsync(folder);

        Assert.Equal(["busy", Uploaded, "tea"], (await platform.GetAsync("/api/products"))["products"].Items().Select(row => (string?)row["product"]));
        Assert.Equal([["doubled"], ["definition-1"]], (await platform.GetAsync("/api/products/tea/versions")).Items().Select(version => version.Causes()));
        Assert.Equal((await platform.NamedAsync("tea", "doubled"))["policy"], (await platform.GetAsync("/api/products/tea/policy"))["policy"], JsonNode.DeepEquals);
        Assert.Equal(
            """{"id":"A","units":[5,6,4,5,0,4,5,6,7],"outOfStock":[4]}""",
            (await platform.GetAsync($"{Platform.PathOf(Uploaded)}/sales"))["stores"]![0]!.ToJsonString());
        Assert.Equal((await platform.NamedAsync("coats", "presale"))["buy"], (await platform.GetAsync("/api/seasons/coats"))["buy"], JsonNode.DeepEquals);

        // What was under way is finished, and what was taken in is still known.
        await platform.NamedAsync("busy", "under-way");
        await platform.NamedAsync("busy", "waiting");
        Assert.True((bool)(await platform.PostAsync("/api/demand-updates", Samples.Update("tea", "doubled", 1, 41, 38, 44, 40))).Succeeded()["duplicate"]!);

        Assert.Equal(("policy.published", 3), (await platform.UpdateAsync(Samples.Update("tea", "halved", 1, 10, 9, 11, 10))).Outcome());
        Assert.Null((await platform.UpdateAsync(Samples.Update(Uploaded, "week-10", 10, 5)))["failed"]);
        (await platform.PostAsync("/api/season-signals", """{"eventId": "fair", "season": "coats", "standard": {"estimate": 1700, "sd": 200}}""")).Succeeded();
        Assert.Equal(("second-order.published", 2), (await platform.NamedAsync("coats", "fair")).Outcome());

        await platform.DefineAsync("later");
        (await platform.PostAsync($"/api/rejections/{Assert.Single((await platform.GetAsync("/api/rejections")).Items())["id"]}/retry", "")).Succeeded();
        await platform.NamedAsync("later", "too-early");
    }

    [Fact]
    public async Task Its_uploaded_product_goes_on_in_the_weekly_loop_and_its_old_sales_can_be_brought_back()
    {
        using var folder = DataFolder.OfFixture("version-1");
        await using var platform = await Platform.StartAsync(folder);
        var (before, network) = (await platform.UnitsAsync(Uploaded), await platform.NetworkAsync(Uploaded));

        await platform.UploadAsync(
            "add",
            ("sales", $"product,store,week,units\n{Uploaded},A,10,8"),
            ("stock", $"product,location,on hand\n{Uploaded},A,0\n{Uploaded},warehouse,50"));

        Assert.Equal([.. before, 8], await platform.UnitsAsync(Uploaded));
        Assert.Equal(network["warehouse"], (await platform.NetworkAsync(Uploaded))["warehouse"], JsonNode.DeepEquals);
        Assert.True((int)(await platform.GetAsync($"{Platform.PathOf(Uploaded)}/orders"))["stores"]![0]!["quantity"]! > 0);
        var mistake = await platform.UploadAsync(
            null, ("sales", $"product,store,week,units\n{Uploaded},A,11,3"), ("settings", Shop.Direct));
        (await platform.PostAsync($"/api/uploads/{mistake["id"]}/undo", "")).Succeeded();
        Assert.Equal([.. before, 8], await platform.UnitsAsync(Uploaded));
    }

    [Fact]
    public async Task A_migration_that_was_cut_short_is_completed_on_the_next_start()
    {
        using var folder = DataFolder.OfFixture("version-1");
        await using (var first = await Platform.StartAsync(folder))
            await first.UnitsAsync(Uploaded);
        using (var store = new SqliteStore(folder.Path))
        {
            await store.DeleteAsync("forecast-update.migrations", ["version-1"]);
            await store.DeleteAsync("forecast-update.forecasts", [Subject.Product(Uploaded).KeyOf()]);
        }

        await using var platform = await Platform.StartAsync(folder);

        Assert.Equal([5, 6, 4, 5, 0, 4, 5, 6, 7], await platform.UnitsAsync(Uploaded));
    }
}
