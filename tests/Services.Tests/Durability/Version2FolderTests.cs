namespace SupplyChain.Services.Tests.Durability;

public sealed class Version2FolderTests
{
    [Fact]
    public async Task It_opens_with_all_that_it_held_and_work_goes_on()
    {
        using var folder = DataFolder.OfFixture("version-2");
        await using var platform = await Platform.StartAsync(folder);

        var orders = await platform.ToldAsync("tea", "under-way", "orders.proposed");

        Assert.Equal(["70"], orders["warehouse"]!["openOrders"].Values("units"));
        Assert.Equal(["4", "5"], orders["stores"].Values("onHand"));
        Assert.Equal(35, (int)orders["stores"]![1]!["request"]!);
        Assert.Equal([10, 11, null, 10, 11, 12, 10, 11, 13, 9], await platform.UnitsAsync("tea"));
        var products = (await platform.GetAsync("/api/products"))["products"];
        Assert.Equal(["old", "tea"], products.Values("product"));
        Assert.Equal(["ended", "planned"], products.Values("status"));

        var added = (await platform.GetAsync("/api/uploads")).Items()[1];
        (await platform.PostAsync($"/api/uploads/{added["id"]}/undo", "")).Succeeded();
        await platform.UploadAsync("add", ("sales", Shop.Csv(Shop.Steady("later", 0, 10))));

        Assert.Null((await platform.UnitsAsync("tea"))[8]);
        Assert.Equal(4, (int)(await platform.NetworkAsync("later"))["warehouse"]!["leadTime"]!);
        Assert.Equal(("policy.published", 1), (await platform.DefineAsync("gone")).Outcome());
    }
}
