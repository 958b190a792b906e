using System.Text.Json;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Backtesting;

public class BacktesterTests
{
    private readonly Random random = new(5);

    [Theory]
    [InlineData(0, false)]
    [InlineData(3, false)]
    [InlineData(3, true)]
    public void Changing_the_future_changes_no_earlier_decision(int firstChanged, bool withDrivers)
    {
        const int Periods = 112, Holdout = 7;
        // Enough products and years for a pooled season, through which another product's future could leak.
        var history = Weekly(Enumerable.Range(0, 6).Select(_ => Product(Draw(random, Periods, week => 12 + week % 52 / 3), Draw(random, Periods, _ => 0.7))));
        var changed = Weekly(history.Products.Select(product => Product(product.Stores.Select(store =>
            store.Units.ToArray().Select((units, week) => week < Periods - Holdout + firstChanged ? units : 5 * units + 9).ToArray()))));
        if (withDrivers)
        {
            // Both have the planned prices. The other also has all else that could be said with hindsight.
            var (prices, turn) = (Series(Periods, week => week % 5 == 0 ? 1.5 : 2), Week(Periods - Holdout + firstChanged));
            ProductSales Told(ProductSales product) =>
                product.With("price", prices).With(new LifeCycle(null) { LikeProduct = "P5" });
            ProductSales WithHindsight(ProductSales product) => product
                .With(new Adjustment(null, turn, Week(Periods), AdjustmentKind.Factor, 5))
                .With(new OutlierRuling(null, Week(Periods - 1), Keep: false))
                .With([.. product.Inputs.Lives, new LifeCycle("S1") { EndsOn = turn }]);
            history = Weekly([.. history.Products.Take(5).Select(Told), history.Products[5]]);
            changed = Weekly([.. changed.Products.Take(5).Select(Told).Select(WithHindsight), changed.Products[5]]);
        }

        var (one, other) = (Decisions(history), Decisions(changed));

        Assert.Equal(one.Select(method => method[..(firstChanged + 1)]), other.Select(method => method[..(firstChanged + 1)]));
        Assert.All(one.Zip(other), method => Assert.NotEqual(method.First[firstChanged + 1], method.Second[firstChanged + 1]));

        static List<string[]> Decisions(SalesHistory sales)
        {
            var options = new BacktestOptions(Holdout);
            var cohort = new Cohort(
                [sales.Products[0]], Terms, Past.BeforeEachReplanning(sales, options, default), options, default);
            for (var period = 0; period < Holdout; period++)
                cohort.Advance(period, today: period);
            return
            [
                .. cohort.Replays.Single().Runs.AlwaysReplayed.Select(
                    run =>
                        run.Periods.Select(
                            period =>
                                JsonSerializer.Serialize(new { period.PredictedCost, period.Outcome.Orders })).ToArray()),
            ];
        }
    }

    [Fact]
    public void The_optimized_method_orders_what_the_replanning_step_orders()
    {
        var history = Weekly([Product(Draw(random, 60, week => 10 + week / 4), Draw(random, 60, _ => 4))]);
        var (product, options) = (history.Products[0], new BacktestOptions(6) { Planning = new PlanOptions { Effort = 2 } });
        var cohort = new Cohort([product], Terms, Past.BeforeEachReplanning(history, options, default), options, default);
        var planning = new PlanOptions { Rule = PolicyRule.Best, Effort = 0.2 };
        cohort.Advance(0, today: 54);
        var run = cohort.Replays.Single().Runs.Optimized;
        var inForce = Replanner.Run(Fit(history.Before(54)).Network!, null, planning).Result.Policy;

        for (var today = 55; today < 60; today++)
        {
            var forecast = Fit(history.Before(today));
            inForce = Replanner.Run(forecast.Network!, inForce, planning).Result.Policy;
            var expected = Replanner.Order(forecast, inForce, run.Count(), planning);

            cohort.Advance(today - 54, today);

            var orders = run.Periods[^1].Outcome.Orders;
            Assert.Equal(
                [expected.Warehouse!.Quantity, .. expected.Stores.Select(line => line.Quantity)],
                orders.Shipments.Prepend(orders.Warehouse));
        }
    }

    [Fact]
    public void A_present_rule_watches_each_locations_own_stock()
    {
        var terms = new ProductTerms(new(1, 0, 1), new Dictionary<string, LocationTerms> { ["S0"] = new(0, 0, 2, 9) });
        var history = Weekly([Product(Repeat(10, 70))]);
        var byTable = PresentRule.MinMax((_, store) => store is null ? new Levels(49, 50) : new Levels(29, 30));

        Assert.All([byTable, PresentRule.OfCover(stores: new(3, 3), warehouse: new(5, 5))], rule =>
        {
            var present = Backtester.Run(history, _ => terms, new BacktestOptions(8) { Present = rule }).Methods.Present!;

            // Once it has filled up, the store closes with 20, and the warehouse with 50 less the 10 that it has on order.
            Assert.Equal(2 * 20 + 40, present.CostByPeriod[^1]);
        });
    }

    [Fact]
    public void A_rule_that_looks_cheap_because_it_serves_little_is_compared_at_the_same_fill_rate()
    {
        var store = StoreTerms with { BackorderCost = 0, FillRateTarget = 0.97 };
        var terms = new ProductTerms(
            LocationTerms.NoWarehouse, new Dictionary<string, LocationTerms> { ["S0"] = store }, lostSales: true);
        var history = Weekly(Enumerable.Range(0, 6).Select(_ => Product(Draw(random, 100, _ => 15))));
        MethodOutcomes With(double weeks) => Backtester.Run(
            history, _ => terms,
            new BacktestOptions(50) { ReplanEvery = 25, Present = PresentRule.OfCover(new(weeks, weeks), new(0, 0)) }).Methods;

        var (lean, ample) = (With(1.6), With(3));

        Assert.True(lean.Present!.Cost < lean.Optimized.Cost && lean.Present.FillRate < 0.9);
        Assert.True(ample.Present!.MeanStock > 2 * lean.Present.MeanStock);
        // The two differ only in safety stock, so at the same fill rate they are the same rule.
        var (fromBelow, fromAbove) = (lean.Present.AtFillRate(0.96)!.Value, ample.Present.AtFillRate(0.96)!.Value);
        Assert.Equal(fromBelow.Cost, fromAbove.Cost, 0.04 * fromAbove.Cost);
        Assert.True(fromBelow.Cost > 1.2 * lean.Present.Cost);
        Assert.Null(lean.Present.AtFillRate(0.01));
    }

    [Fact]
    public void Planned_promotions_are_bought_for_and_save_on_the_same_sales_without_them()
    {
        const int Periods = 90;
        var promoted = Series(Periods, week => week % 9 == 4 ? 1 : 0);
        var product = Product(
            [.. Enumerable.Range(0, 3).Select(_ => Draw(random, Periods, week => 20 + 100 * promoted[week]))]);
        BacktestResult Replay(ProductSales sales) =>
            Backtester.Run(Weekly([sales]), Terms, new BacktestOptions(Holdout: 18));
        var (blind, told) = (Replay(product), Replay(product.With("promotion", promoted)));

        Assert.InRange(told.Methods.Optimized.Cost / blind.Methods.Optimized.Cost, 0.1, 0.6);
        Assert.InRange(told.Methods.Optimized.FillRate, 0.93, 1);
        Assert.All(
            told.Accuracy, ahead => Assert.InRange(ahead.Forecast.AbsoluteError, 0, ahead.MovingAverage.AbsoluteError / 3));
    }

    [Fact]
    public void The_simple_rules_are_scored_as_by_hand()
    {
        // The last four weeks sell 10. A year before they sold 16, and in the 13 weeks before them, 4.
        var history = Weekly([Product([.. Repeat(16, 4), .. Repeat(4, 48), .. Repeat(10, 4)])]);
        var accuracy = Backtester.Run(history, Terms, new BacktestOptions(Holdout: 4)).Accuracy;

        Assert.Equal([(1, 4L), (4, 1L)], accuracy.Select(ahead => (ahead.PeriodsAhead, ahead.Figures)));
        Assert.Equal(new ForecastScore(0.6, 0.6, 0.6), accuracy[1].SeasonalNaive);
        Assert.Equal(new ForecastScore(0.6, 0.6, -0.6), accuracy[1].MovingAverage);
        Assert.Equal(-(6 - 6 * 1.5 / 13) / 10, accuracy[0].MovingAverage.Bias, 1e-9);
    }

    [Fact]
    public void The_answer_is_the_same_on_any_number_of_threads()
    {
        var history = Weekly(Enumerable.Range(1, 4).Select(size => Product(Draw(random, 30, _ => size), Draw(random, 30, _ => 3))));
        string Run(int threads) => JsonSerializer.Serialize(Backtester.Run(history, Terms, new BacktestOptions(4) { Planning = new PlanOptions { Threads = threads } }));
        Assert.Equal(Run(1), Run(3));
    }

    [Fact]
    public void Constant_demand_without_lead_times_costs_only_its_units()
    {
        var terms = new ProductTerms(new(0, 0, 1) { UnitCost = 2 }, new Dictionary<string, LocationTerms> { ["S0"] = new(0, 0, 2, 9) });
        var optimized = Backtester.Run(Weekly([Product(Repeat(10, 70))]), _ => terms, new BacktestOptions(5)).Methods.Optimized;
        Assert.Equal((50, 1.0, 0.0), (optimized.Demand, optimized.FillRate, optimized.CostSplit.Holding));
        // The opening stock serves one period free, and the restocking cost gives that back.
        Assert.Equal([0, 20, 20, 20, 20], optimized.CostByPeriod);
        Assert.Equal((100, 100), (optimized.Cost + optimized.RestockingCost, optimized.PredictedCost));
    }

    [Fact]
    public void On_demand_that_fits_the_model_the_prediction_holds_and_the_search_saves()
    {
        var history = Weekly(Enumerable.Range(0, 10).Select(_ => Product(Draw(random, 120, _ => 12), Draw(random, 120, _ => 5))));
        var methods = Backtester.Run(history, Terms, new BacktestOptions(60) { ReplanEvery = 10 }).Methods;
        Assert.InRange(methods.Optimized.PredictedCost / methods.Optimized.Cost, 0.93, 1.1);
        Assert.InRange(methods.Saving, 0.01, 0.2);
        Assert.Equal(methods.Saving, methods.SavingFromForecast + methods.SavingFromOptimizer, tolerance: 1e-12);
    }

    [Fact]
    public void Equal_products_get_equal_levels_but_do_not_share_the_error_of_their_predictions()
    {
        var sales = Draw(random, 30, week => week % 5 == 0 ? 9 : 0.3);
        var history = Weekly(Enumerable.Range(0, 8).Select(_ => Product(sales)));
        var products = Backtester.Run(history, Terms, new BacktestOptions(3)).Products.Select(product => product.Methods.Optimized).ToList();

        Assert.Single(products.DistinctBy(product => product.Cost));
        Assert.Equal(8, products.DistinctBy(product => product.PredictedCost).Count());
        Assert.Equal(products[5].PredictedCost, Backtester.Run(history, Terms, new BacktestOptions(3) { Product = "P5" }).Methods.Optimized.PredictedCost);
    }

    [Fact]
    public void All_methods_open_alike_and_meet_the_same_demand_with_gaps_returns_fractions_and_a_new_store()
    {
        var product = Product([.. Repeat(4, 20), 2.5, double.NaN, -3, 2.5, 6], [.. Repeat(double.NaN, 22), 7, 7, 7]);
        var methods = Backtester.Run(Weekly([product]), Terms, new BacktestOptions(5)).Methods;
        Assert.All([methods.Optimized, methods.Levels, methods.Textbook, methods.TextbookSameForecast], method =>
        {
            Assert.Equal((32, methods.Optimized.OpeningStock), (method.Demand, method.OpeningStock));
            Assert.Equal(method.Cost, method.CostByPeriod.Sum(), tolerance: 1e-9);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_fill_rate_target_is_realized_with_packs(bool lostSales)
    {
        var store = StoreTerms with { BackorderCost = 0, FillRateTarget = 0.9, CasePack = 6 };
        var terms = new ProductTerms(Warehouse with { CasePack = 24 }, new Dictionary<string, LocationTerms> { ["S0"] = store }, lostSales: lostSales);
        var history = Weekly(Enumerable.Range(0, 8).Select(_ => Product(Draw(random, 160, _ => 15))));
        var optimized = Backtester.Run(history, _ => terms, new BacktestOptions(100) { ReplanEvery = 25 }).Methods.Optimized;
        Assert.InRange(optimized.FillRate, 0.86, 0.94);
    }

    [Fact]
    public void Products_that_cannot_be_replayed_are_listed_and_the_others_are_replayed()
    {
        var history = Weekly([Product(Repeat(3, 20)), Product(Repeat(0, 20)), Product([.. Repeat(3, 17), .. Repeat(double.NaN, 3)]), Product(Repeat(3, 20))]);
        var result = Backtester.Run(history, product => product.Id == "P3" ? throw new InvalidInputException("stores", "bad terms.") : Terms(product), new BacktestOptions(3));
        Assert.Equal("P0", Assert.Single(result.Products).Product);
        Assert.Collection(
            result.Skipped,
            skipped => Assert.Contains("has not sold", skipped.Reason),
            skipped => Assert.Contains("no sales figures in the replayed periods", skipped.Reason),
            skipped => Assert.Equal("stores: bad terms.", skipped.Reason));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    public void A_holdout_that_does_not_fit_is_refused(int holdout) => Assert.Equal(
        "holdout",
        Assert.Throws<InvalidInputException>(() => Backtester.Run(Weekly([Product(Repeat(3, 10))]), Terms, new BacktestOptions(holdout))).Place);

    [Fact]
    public void The_textbook_gets_the_mean_and_deviation_of_the_last_13_figures()
    {
        var forecast = new Network(Warehouse, [new Store("S0", StoreTerms, new PoissonDemand(1))], correlation: 0.5);
        var spreadsheet = MovingAverage.For(forecast, Product([900, 1, 2, 3, 4, 5, 6, double.NaN, 7, 8, 9, 10, 11, 12, 13]));
        Assert.Equal(7, spreadsheet.Stores[0].Demand.Table.Mean, tolerance: 1e-6);
        Assert.Equal(Math.Sqrt(13 * 14 / 12.0), spreadsheet.Stores[0].Demand.Table.Sd, tolerance: 1e-6);
        Assert.Equal(0, spreadsheet.Correlation);
    }
}
