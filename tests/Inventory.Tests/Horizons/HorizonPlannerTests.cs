using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Bounds;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Horizons;

public sealed class HorizonPlannerTests
{
    private static readonly PlanOptions Quick = new() { Effort = 0.25, Threads = 1 };
    private static readonly double[] Peak = [0.5, 0.5, 0.6, 0.8, 1, 1.5, 3, 3, 1.5, 1, 0.6, 0.5];
    private static readonly Network Retail = Build.Retail(3, seed: 2);

    [Fact]
    public void Tiny_plans_cost_no_less_than_the_optimum_and_little_more()
    {
        var (seed, costs, optima) = (0, 0.0, 0.0);
        TinyNetworks.Check(12, network =>
        {
            var horizon = SampleHorizons.Tiny(network, seed++);
            var (cost, optimum) = (HorizonPlanner.Optimize(horizon, Quick).Report.Cost, BruteForce.Optimum(horizon));
            Assert.InRange(cost.Mean + 2 * cost.HalfWidth95 + 1e-7, optimum, double.MaxValue);
            (costs, optima) = (costs + cost.Mean, optima + optimum);
        });
        Assert.InRange(costs / optima, 0.995, 1.02);
    }

    [Fact]
    public void Through_a_peak_the_plan_beats_constant_levels_and_stays_near_the_bound()
    {
        var result = HorizonPlanner.Optimize(SampleHorizons.Seasonal(Retail.With(correlation: 0.3), Peak), Quick);
        Assert.InRange(result.Saving, 0.05, 1);
        Assert.Equal(result.Constant.Cost.Mean - result.Report.Cost.Mean, result.Constant.ExtraCost.Mean, 1e-6);
        Assert.InRange(result.Report.Cost.Mean / result.Bound.LowerBound!.Value, 1, 1.08);
        Assert.InRange(result.Bound.Bounds["inducedPenalty"] / result.Bound.Bounds["lagrangian"], 1.2, 3);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 6)]
    public void The_reported_cost_is_that_of_following_the_levels_period_by_period(bool lostSales, int casePack)
    {
        var network = Retail.With(lostSales: lostSales).WithTerms(terms => terms with { CasePack = casePack, UnitCost = 0.5 });
        var horizon = SampleHorizons.Seasonal(network, Peak, new OpeningStock(90, [40, 0, 150]));
        var result = HorizonPlanner.Optimize(horizon, Quick);

        var (random, never) = (new Random(1), new Levels(-100_000, -99_999));
        var policies = result.Periods.Select(levels => Policy.FromLocations(network, [.. levels.Stores.Prepend(levels.Warehouse).Select(pair => pair ?? never)])).ToList();
        var replayed = Estimate.Of([.. Enumerable.Range(0, 400).Select(_ => ReplayOnce())]);
        Assert.Equal(replayed.Mean, result.Report.Cost.Mean, 2 * replayed.HalfWidth95);

        double ReplayOnce()
        {
            var replay = new Replay(horizon.Opening.Warehouse, horizon.Opening.Stores);
            return horizon.Periods.Zip(policies, (period, policy) =>
            {
                var outcome = replay.Step(period, policy, [.. period.Stores.Select(store => Draw(store.Demand))]);
                return outcome.Cost.Total - outcome.Cost.Purchase + 0.5 * outcome.Demand;
            }).Average();
        }

        int Draw(DemandDistribution demand) => Math.Max(0, (int)Math.Round(MathNet.Numerics.Distributions.Normal.Sample(random, demand.Mean, demand.Sd)));
    }

    [Fact]
    public void Fill_rate_targets_are_met_over_the_horizon()
    {
        var network = Retail.WithTerms(terms => terms with { BackorderCost = 0, FillRateTarget = 0.95 });
        var result = HorizonPlanner.Optimize(SampleHorizons.Seasonal(network, Peak), Quick);
        Assert.All(result.Report.Stores, store => Assert.InRange(store.FillRate!.Value, 0.945, 0.96));
        Assert.InRange(result.Constant.FillRate, 0.945, 0.96);
        Assert.Null(result.Gap);
    }

    [Fact]
    public void A_target_that_the_opening_stock_puts_out_of_reach_does_not_flood_the_stores()
    {
        var network = Retail.WithTerms(terms => terms with { BackorderCost = 0, FillRateTarget = 0.95 });
        var report = HorizonPlanner.Optimize(SampleHorizons.Steady(network, 12, new OpeningStock(0, [0, 0, 0])), Quick).Report;
        Assert.InRange(report.FillRate, 0.5, 0.7);
        Assert.All(report.Stores.Zip(network.Stores), store => Assert.InRange(store.First.OnHand, 0, 3 * store.Second.Demand.Mean));
    }

    [Fact]
    public void The_answer_does_not_depend_on_the_threads()
    {
        var horizon = SampleHorizons.Seasonal(Retail, Peak[3..9]);
        var (one, three) = (HorizonPlanner.Optimize(horizon, Quick), HorizonPlanner.Optimize(horizon, Quick with { Threads = 3 }));
        Assert.Equal((one.Report.Cost, one.Constant, one.Bound.LowerBound), (three.Report.Cost, three.Constant, three.Bound.LowerBound));
    }

    [Fact]
    public void A_horizon_shorter_than_the_lead_times_orders_nothing_and_pays_for_its_backlog()
    {
        var network = Build.Network(new LocationTerms(4, 10, 0.5), (new LocationTerms(3, 5, 1, 7), new NormalDemand(2, 0)));
        var result = HorizonPlanner.Optimize(SampleHorizons.Steady(network, 2, new OpeningStock(6, [-1])), Quick);
        Assert.All(result.Periods, levels => Assert.Equal((null, null), (levels.Warehouse, levels.Stores[0])));
        Assert.Equal(0.5 * 6 + 7 * (3 + 5) / 2.0, result.Report.Cost.Mean, 1e-9);
        Assert.Equal(result.Report.Cost.Mean, result.Bound.LowerBound!.Value, 1e-6);
    }

    [Fact]
    public void No_demand_and_no_stock_cost_nothing()
    {
        var result = HorizonPlanner.Optimize(SampleHorizons.Seasonal(Retail, new double[8]), Quick);
        Assert.Equal((0, 0), (result.Report.Cost.Mean, result.Saving));
        Assert.Equal(0, result.Bound.LowerBound!.Value, 1e-9);
    }

    [Fact]
    public void Horizons_that_cannot_be_planned_name_the_place()
    {
        static string Place(Func<Horizon> make) => Assert.Throws<InvalidInputException>(make).Place;
        Assert.Equal("periods", Place(() => new Horizon([])));
        Assert.Equal("periods", Place(() => SampleHorizons.Steady(Retail, int.MaxValue)));
        Assert.Equal("periods[1]", Place(() => new Horizon([Retail, Retail.WithTerms(terms => terms with { OrderCost = 1 })])));
        Assert.Equal("stores", Place(() => SampleHorizons.Steady(Build.Retail(101, seed: 1), 1_000)));
        Assert.Equal("stores", Place(() => SampleHorizons.Steady(Build.Network(Retail.Warehouse, (Retail.Stores[0].Terms, new NormalDemand(1e7, 0))), 30)));
        Assert.Equal("warehouse.openingStock", Place(() => SampleHorizons.Steady(Retail, 2, new OpeningStock(-1, [0, 0, 0]))));
        Assert.Equal("stores[1].openingStock", Place(() => SampleHorizons.Steady(Retail.With(lostSales: true), 2, new OpeningStock(0, [0, -1, 0]))));
    }
}
