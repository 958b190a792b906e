namespace SupplyChain.Services.Tests.Durability;

public sealed class Version1FolderTests
{
    [Fact]
    public async Task It_opens_with_all_that_it_held_and_work_goes_on()
    {
        const string Uploaded = "Köln #2/a.b";
        using var folder = new DataFolder();
        File.Copy(Repository.PathOf("tests/Services.Tests/Fixtures/version-1/supplychain.db"), Path.Combine(folder.Path, "supplychain.db"));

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
}
