
namespace SupplyChain.Services.Tests.Durability;

public sealed class Version3FolderTests
{
    [Fact]
    public async Task It_opens_with_all_that_it_held_and_work_goes_on()
    {
        using var folder = DataFolder.OfFixture("version-3");
        await using var platform = await Platform.StartAsync(folder);

        await platform.ToldAsync("tea", "under-way", "orders.proposed");
        await platform.IdleAsync();

        var drivers = (await platform.GetAsync("/api/products/tea/drivers"))["drivers"].Items();
        Assert.Equal(["holiday", "price", "promotion"], drivers.Select(each => $"{each["name"]}").Distinct().Order());
        var forecast = await platform.ForecastAsync("tea");
        Assert.Equal(["factor", "forecast"], forecast["adjustments"].Values("kind"));
        Assert.Equal([Shop.Week(7)], forecast["rulings"].Values("period"));
        Assert.Equal(50, (await platform.PathAsync("tea"))[3]);
        Assert.Equal([false, true, false], (await platform.PathAsync("tea", "promotions"))[..3].Select(units => units > 10));
        var products = (await platform.GetAsync("/api/products"))["products"];
        Assert.Equal(["new", "old", "tea"], products.Values("product"));
        Assert.Equal(["planned", "ended", "planned"], products.Values("status"));

        await platform.UpdateAsync(Shop.Totals("next", new Shop.Row("tea", "A", 30, 21)));
        await platform.IdleAsync();
        Assert.InRange((await platform.PathAsync("new"))[0], 8, 13);
        Assert.Equal(Shop.Week(31), (string?)(await platform.ForecastAsync("new"))["periods"]![0]);
    }
}
