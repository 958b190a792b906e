using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Services.Tests.Purchasing;

/// <summary>The jobs of one product's page, where its supplier is ordered from only every few weeks.</summary>
public sealed class RhythmJobTests : OwnPlatform
{
    [Fact]
    public async Task They_plan_in_the_suppliers_rhythm()
    {
        await Platform.DefineAsync(new Supplier("a") { OrderCost = 150 });
        await Platform.OpenAsync(new() { ["a1"] = 0, ["a2"] = 0, ["a3"] = 0, ["b1"] = 0 });

        var whatIf = await Platform.JobResultAsync("/ui/product/what-if?id=a1", "[]");
        var inForce = await Platform.GetAsync("/api/products/a1/policy");
        Assert.Equal(inForce["cost"], whatIf["committed"]!["cost"], JsonNode.DeepEquals);

        // Fewer orders mean more stock than a like product has that can be ordered in any week.
        Assert.InRange(await MeanStockAsync("a1") / await MeanStockAsync("b1"), 2, 20);

        var levels = Samples.Form(("levels", "product,location,min,max\na1,A,299,300\nb1,A,299,300\n"));
        (await Platform.SendAsync(HttpMethod.Post, "/ui/own-levels", levels)).Succeeded();
        await Platform.PostAsync("/ui/comparison", "");
        var compared = await Platform.EventuallyAsync(async () =>
            await Platform.GetAsync("/ui/comparison") is var state && $"{state["status"]}" == "finished" ? state : null);
        var priced = compared["priced"]!;
        Assert.Equal(2, (int)priced["products"]!);
        Assert.InRange((double)priced["own"]!["served"]! / (double)priced["own"]!["demand"]!, 0.5, 0.95);
    }

    private async Task<double> MeanStockAsync(string product)
    {
        var backtest = await Platform.JobResultAsync($"/ui/product/backtest?id={product}&holdout=12");
        return (double)backtest["methods"]!["optimized"]!["meanStock"]!;
    }
}
