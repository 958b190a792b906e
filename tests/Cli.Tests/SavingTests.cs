using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_price_list_and_a_yearly_rate_give_a_saving_without_purchases()
    {
        scratch.Write("prices.csv", "SKU,Cost price\ngreen-tea,10.40\n");
        var settings = scratch.Write("settings.json", """
            { "termsFile": "prices.csv", "holdingRate": 0.25, "warehouse": { "leadTime": 2, "orderCost": 60 },
              "stores": { "leadTime": 1, "orderCost": 6, "backorderCost": 1.5 } }
            """);
        var sales = Repository.PathOf("examples/sales.csv");
        string[] plan = ["plan", sales, "--settings", settings, "--effort", "0.05", "--product", "green-tea"];

        var json = Supplychain.Json(plan);

        var (network, total) = (json["products"]![0]!["network"]!, json["total"]!);
        var purchases = 10.4 * network["stores"]!.AsArray().Sum(store => (double)store!["demand"]!["mean"]!);
        var (cost, textbook) = ((double)total["cost"]!, (double)total["textbookCost"]!);
        Assert.Equal(0.05, (double)network["stores"]![0]!["holdingCost"]!, 1e-12);
        Assert.Equal(purchases, (double)total["purchases"]!, 0.01);
        Assert.Equal((textbook - cost) / (textbook - purchases), (double)total["saving"]!, 0.001);
        Assert.Contains("Without purchases the gap is", Supplychain.Run(plan).Succeeded().ReplaceLineEndings(" "));
    }

    [Fact]
    public void No_saving_is_shown_beside_a_missed_target()
    {
        var terms = new LocationTerms(1, 2, 0.2) { FillRateTarget = 0.95 };
        var network = new Network(LocationTerms.NoWarehouse, [new("North", terms, new PoissonDemand(10))]);
        var result = Planner.Optimize(network, new PlanOptions { Effort = 0.05, Overrides = [new("North", 14, 24)] });
        using var output = new StringWriter();

        PolicyView.Show(new Page(output), network, result);

        Assert.True(result.Saving > 0.1);
        Assert.Matches(
            @"Saving +not comparable: fill-rate targets are missed in North \(\d\d\.\d% for 95\.0%\)", output.ToString());
    }
}
