using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Replanning;

public class PurchasesTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_dear_product_has_the_saving_and_the_decision_of_a_free_one(bool lostSales)
    {
        var free = Build.Retail(2, seed: 3).With(lostSales: lostSales);
        var dear = new Network(free.Warehouse with { UnitCost = 500 }, free.Stores, lostSales: lostSales);
        var options = new PlanOptions { Effort = 0.1 };
        var proposal = Planner.Search(free, [], options);
        PolicyDecision On(Network network) => Replanner.Decide(
            network, Replanner.Price(network, proposal, null, proposal.Textbook, options), proposal.Textbook, options);

        var (ofFree, ofDear) = (On(free).Result, On(dear).Result);

        Assert.True(On(dear).Published);
        Assert.Equal(1 - ofFree.Cost.Mean / ofFree.Textbook.Cost.Mean, ofDear.Saving, 1e-9);
        Assert.Equal(500 * free.Stores.Sum(store => store.Demand.Mean), ofDear.Purchases, 0.01);
        Assert.Equal(ofDear.Textbook.Cost.Mean - ofFree.Textbook.Cost.Mean, ofDear.TextbookPurchases, 1e-6);
        Assert.Equal(ofFree.Saving, PlanTotals.Of([ofFree, ofDear]).Saving, 1e-9);
    }

    [Fact]
    public void In_a_backtest_stock_that_was_run_down_is_no_saving()
    {
        static MethodOutcome Method(double holding, int bought) =>
            new(new CostSplit(holding, 0, 20, 10 * bought), 0, 500, 500, 100, bought - 400, 10 * (500 - bought), []);
        var methods = new MethodOutcomes(Method(60, bought: 420), Method(80, bought: 510), Method(75, bought: 500));

        Assert.Equal((0.2, 0.05, 0.15), (methods.Saving, methods.SavingFromForecast, methods.SavingFromOptimizer));
        Assert.Equal(0.2, methods.SavingAfterRestocking, 1e-12);
        Assert.Equal(0.2, methods.SavingAtEqualFillRate(methods.Textbook)!.Value, 1e-12);
    }
}
