namespace SupplyChain.Services.Tests.Durability;

public sealed class Version4FolderTests
{
    [Fact]
    public async Task It_opens_with_all_that_it_held_and_work_goes_on()
    {
        using var folder = DataFolder.OfFixture("version-4");
        await using var platform = await Platform.StartAsync(folder);

        var told = await platform.ToldAsync("tea", "under-way", "orders.proposed");
        await platform.IdleAsync();

        Assert.Equal(3, (int)told["stores"]![0]!["onHand"]!);
        var leaf = await platform.GetAsync("/api/suppliers/Leaf");
        Assert.Equal((30, 6), ((int)leaf["terms"]!["orderCost"]!, (int)leaf["rhythm"]!["every"]!));
        Assert.InRange((double)leaf["lowerBound"]! / (double)leaf["cost"]!, 0.9, 1.01);
        Assert.Equal(["mate", "tea"], (await platform.GetAsync("/api/purchase-orders/Leaf"))["lines"].Values("product"));
        Assert.Equal(5_000, (int)(await platform.GetAsync("/api/budget"))["budget"]!);
        Assert.Equal(120, (await platform.PurchaseOrderAsync("Mill"))!.Head.AcceptedValue);

        await platform.SetBudgetAsync(320);
        Assert.InRange((await platform.PurchaseOrderAsync("Leaf"))!.Head.Value, 100, 320 - 120);
    }
}
