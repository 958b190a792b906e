using System.Text.Json;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Backtesting;

public class SupplierBacktestTests
{
    private const int Holdout = 24;

    private static readonly Supplier Roastery = new("Roastery") { OrderCost = 50 };
    private static readonly LocationTerms Shop = new(1, 0, 0.2, 3) { UnitCost = 2 };

    private readonly SalesHistory history;

    public SupplierBacktestTests()
    {
        var random = new Random(8);
        history = Weekly(Enumerable.Range(1, 4).Select(size => Product(Draw(random, 70, _ => 3 * size))));
    }

    [Fact]
    public void Every_method_pays_the_supplier_once_in_a_period_with_an_order()
    {
        var options = Options(Roastery);
        var cohort = new Cohort(
            history.Products, TermsOf(Shop), Past.BeforeEachReplanning(history, options, default), options, default);
        for (var period = 0; period < Holdout; period++)
            cohort.Advance(period, today: period);

        cohort.ChargeOrderCosts();

        foreach (var method in Enumerable.Range(0, 4))
        {
            var periods = cohort.Replays.SelectMany(replay => replay.Runs.AlwaysReplayed[method].Periods.Index()).ToList();
            var withOrder = periods
                .Where(each => each.Item.Outcome.Orders.Shipments[0] > 0)
                .DistinctBy(each => each.Index)
                .Count();
            Assert.InRange(withOrder, 4, 8);
            Assert.Equal(50.0 * withOrder, periods.Sum(each => each.Item.Outcome.Cost.Ordering), 1e-9);
        }
    }

    [Fact]
    public void Ordering_together_costs_less_than_ordering_each_product_alone()
    {
        var together = Backtester.Run(history, TermsOf(Shop), Options(Roastery)).Methods.Optimized;

        var alone = Backtester.Run(
            history,
            TermsOf(Shop),
            Options(Roastery) with { PlannedAlone = _ => TermsOf(Shop with { OrderCost = 50 })(history.Products[0]) });

        Assert.InRange(together.CostWithoutPurchases / alone.Methods.Optimized.CostWithoutPurchases, 0.4, 0.8);
        Assert.InRange((together.PredictedCost - 2 * together.Demand) / together.CostWithoutPurchases, 0.75, 1.25);
    }

    [Fact]
    public void One_product_has_the_figures_that_it_has_among_all_on_any_number_of_threads()
    {
        var late = TermsOf(Shop with { LeadTimes = new([0, 0.6, 0.4]), LeadTimePart = 0.3 });
        var options = Options(Roastery with { MinimumValue = 200 }) with { Holdout = 8 };

        var all = Backtester.Run(history, late, options with { Planning = new PlanOptions { Threads = 3 } });
        var one = Backtester.Run(history, late, options with { Product = "P2", Planning = new PlanOptions { Threads = 1 } });

        Assert.Equal(JsonSerializer.Serialize(all.Products[2]), JsonSerializer.Serialize(one.Products.Single()));
    }

    [Fact]
    public void Only_todays_orders_keep_to_a_budget()
    {
        var methods = Backtester.Run(history, TermsOf(Shop), Options(null) with { Budget = 20 }).Methods;

        Assert.InRange(methods.Optimized.CostSplit.Purchase, 0.9 * 20 * Holdout, 20 * Holdout);
        Assert.True(methods.Levels.CostSplit.Purchase > 2 * 20 * Holdout);
    }

    private static BacktestOptions Options(Supplier? supplier) =>
        new(Holdout) { SupplierOf = _ => supplier, ReplanEvery = 2 };

    private static Func<ProductSales, ProductTerms> TermsOf(LocationTerms terms) =>
        product => new ProductTerms(LocationTerms.NoWarehouse, product.Stores.ToDictionary(store => store.Id, _ => terms));
}
