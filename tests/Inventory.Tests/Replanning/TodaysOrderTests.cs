using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Exact;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Replanning;

public class TodaysOrderTests
{
    private static readonly PlanOptions Options = new() { Rule = PolicyRule.Best, Threads = 1 };
    private static readonly LocationTerms Shop = new(LeadTime: 2, OrderCost: 0, HoldingCost: 1, BackorderCost: 9);

    [Theory]
    [InlineData(0, 0.004)]
    [InlineData(6, 0.04)]
    public void With_lost_sales_the_orders_are_nearer_to_the_true_optimum_than_the_levels(
        double orderCost, double shareOfPeriodsCost)
    {
        var network = OneShop(Shop with { OrderCost = orderCost }, 3, lostSales: true);
        var exact = new LostSalesOptimum(network.Stores[0], most: 30);
        var policy = Planner.Optimize(network, Options).Policy;

        var regrets = (
            from onHand in new[] { 0, 2, 4, 6, 9 }
            from dueNext in new[] { 0, 2, 4, 7 }
            let line = Replanner.Order(
                Steady(network), policy, InShop(onHand, new OpenOrder(dueNext, 1)), Options).Stores[0]
            select (Today: exact.Regret(onHand, dueNext, line.Quantity), Levels: exact.Regret(onHand, dueNext, line.Request))).ToList();

        Assert.InRange(regrets.Average(regret => regret.Today), 0, shareOfPeriodsCost * exact.Cost);
        Assert.True(regrets.Sum(regret => regret.Today) < 0.6 * regrets.Sum(regret => regret.Levels));
    }

    [Fact]
    public void Where_the_levels_are_exactly_optimal_they_are_followed()
    {
        var network = OneShop(Shop with { OrderCost = 20 }, 6);
        var policy = Planner.Optimize(network).Policy;
        var (reorderPoint, orderUpTo) = policy.Stores[0].ToLevels();

        Assert.All([-4, reorderPoint - 3, reorderPoint + 3, orderUpTo + 9], position => Assert.InRange(
            Replanner.Order(
                Steady(network),
                policy,
                InShop(position),
                Options).Stores[0].Quantity - (position < reorderPoint ? orderUpTo - position : 0),
            -2,
            2));
    }

    [Fact]
    public void Without_an_order_cost_a_changing_forecast_gets_the_critical_quantile_of_its_lead_time()
    {
        double[] means = [10, 10, 10, 40, 60, 60];
        var forecast = new Forecast(
            OneShop(Shop, 20), ahead => OneShop(Shop, means[Math.Min(ahead, means.Length) - 1]), []);
        var policy = Planner.Optimize(forecast.Network!).Policy;

        for (var today = 0; today < 3; today++)
        {
            var covered = means.Skip(today).Take(3).Sum();
            var quantile = Enumerable.Range(0, 300).First(units => Poisson.CDF(covered, units) >= 0.9);
            Assert.InRange(
                Replanner.Order(forecast, policy, InShop(5), Options, 1 + today).Stores[0].Quantity - (quantile - 5),
                -1,
                1);
        }
    }

    [Fact]
    public void The_warehouse_builds_stock_before_a_peak_and_runs_it_down_after()
    {
        Network At(double mean) =>
            Build.Network(
                new(2, 30, 0.1),
                (new(1, 2, 0.2, 3), new PoissonDemand(mean)),
                (new(1, 2, 0.2, 3), new PoissonDemand(mean)));
        var policy = Planner.Optimize(At(20), Options).Policy;
        var stock = new NetworkStock(
            new(40, []), new Dictionary<string, LocationStock> { ["S1"] = new(45, []), ["S2"] = new(45, []) });
        int Bought(double later) =>
            Replanner.Order(new Forecast(At(20), ahead => At(ahead <= 3 ? 20 : later), []), policy, stock, Options)
                .Warehouse!.Quantity;

        var (falling, steady, rising) = (Bought(2), Bought(20), Bought(60));

        Assert.True(falling < 0.6 * steady && rising > 1.4 * steady, $"{falling}, {steady}, {rising}");
    }

    [Fact]
    public void An_order_counts_only_if_it_comes_in_time()
    {
        var network = OneShop(Shop, 10);
        var policy = Planner.Optimize(network).Policy;
        OrderLine With(params OpenOrder[] open) =>
            Replanner.Order(Steady(network), policy, InShop(10, open), Options).Stores[0];

        Assert.Equal(With().Quantity - 20, With(new OpenOrder(20, 2)).Quantity);
        Assert.Equal(
            (With().Quantity, 0, 20),
            With(new OpenOrder(20, 400)) is var late
                ? (late.Quantity, late.Reason.OnOrder, late.Reason.DueLater)
                : default);
        Assert.Equal(With(new OpenOrder(20, 1)), With(new OpenOrder(20)));
        Assert.Equal(With(new OpenOrder(20, 1)), With(new OpenOrder(20, -3)));

        // What is left of today's order would lie under that large delivery for many periods.
        Assert.InRange(With(new OpenOrder(200, 3)).Quantity, 1, With().Quantity - 3);
    }

    [Fact]
    public void The_reason_has_the_chances_of_the_closed_form()
    {
        var network = OneShop(Shop, 4);

        var line = Replanner.Order(
            Steady(network), Planner.Optimize(network).Policy, InShop(3, new OpenOrder(7, 0)), Options)
            .Stores[0];

        Assert.Equal((3, 7, 3, 12.0), (line.Reason.OnHand, line.Reason.OnOrder, line.Reason.Periods, line.Reason.Demand));
        Assert.Equal(10 - 8, line.Reason.StockOnArrival, 0.2);
        Assert.Equal(1 - Poisson.CDF(12, 10), line.Reason.ChanceWithoutOrder, 0.03);
        var lasts = Enumerable.Range(0, 11).Sum(sold => Poisson.PMF(8, sold) * Poisson.CDF(4, 10 + line.Quantity - sold));
        Assert.Equal(1 - lasts, line.Reason.ChanceOfRunningOut, 0.03);
    }

    [Fact]
    public void Orders_are_in_whole_packs_within_the_warehouses_stock_and_the_same_on_any_threads()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var stores = Build.Retail(1 + seed % 4, seed)
                .WithTerms(terms => terms with { CasePack = random.Next(1, 8), MinimumOrder = random.Next(25) })
                .Stores;
            var warehouse = new LocationTerms(seed % 3, 60, 0.1) { CasePack = 24, MinimumOrder = 100 };
            var network = new Network(warehouse, stores, correlation: seed % 2 * 0.5, lostSales: seed % 3 == 1);
            var stock = new NetworkStock(
                new(random.Next(120), [new(30, 0), new(48, random.Next(1, 6))]),
                stores.ToDictionary(
                    store => store.Id,
                    _ => new LocationStock(random.Next(-5, 60), [new(random.Next(20), random.Next(4))])));
            var brief = Options with { Effort = 0.1 };
            var policy = Planner.Search(network, [], brief).Policy;

            var (bought, shipped) = Replanner.Order(Steady(network), policy, stock, brief);

            Assert.All(shipped.Prepend(bought!).Index(), line =>
                Assert.Equal(
                    line.Item.Quantity == 0 ? 0 : network.TermsAt(line.Index).OrderFor(line.Item.Quantity),
                    line.Item.Quantity));
            Assert.InRange(
                shipped.Sum(line => line.Quantity),
                0,
                stock.Warehouse!.OnHand + 30 + (warehouse.LeadTime == 0 ? bought!.Quantity : 0));
            Assert.Equal(shipped, Replanner.Order(Steady(network), policy, stock, brief with { Threads = 3 }).Stores);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ordering_so_every_period_keeps_a_fill_rate_target(bool lostSales)
    {
        var network = OneShop(Shop with { OrderCost = 15, BackorderCost = 0, FillRateTarget = 0.9 }, 12, lostSales);
        var policy = Planner.Optimize(network, Options).Policy;
        var (replay, random) = (new Replay(0, [40]), new Random(1));
        Orders Decide(Replay now)
        {
            var quantity = Replanner.Order(Steady(network), policy, now.Count(network), Options with { Effort = 0.1 })
                .Stores[0].Quantity;
            return new Orders(quantity, [quantity], [quantity]);
        }

        var periods = Enumerable.Range(0, 800).Select(
            _ => replay.Step(network, Decide, [Poisson.Sample(random, 12)])).ToList();

        Assert.InRange((double)periods.Sum(period => period.Served) / periods.Sum(period => period.Demand), 0.88, 0.94);
    }

    [Fact]
    public void A_long_cycle_at_a_high_volume_is_planned()
    {
        var network = new Network(LocationTerms.NoWarehouse, [new Store("shop", Shop, new NormalDemand(2_000_000, 2_000))]);
        var policy = Policy.ForDirectSupply([new("shop", 6_010_000, 100_000_000)]);

        Assert.InRange(
            Replanner.Order(Steady(network), policy, InShop(0), Options).Stores[0].Quantity, 6_000_000, 120_000_000);
    }

    [Fact]
    public void A_cap_never_falls_below_one_pack_in_a_quiet_period()
    {
        Network At(double mean) => OneShop(Shop with { CasePack = 12 }, mean, lostSales: true);
        var policy = Policy.ForDirectSupply([new("shop", 39, 40) { MaximumOrder = 12 }]);

        Assert.Equal(
            12, Replanner.Order(new Forecast(At(10), _ => At(4), []), policy, InShop(0), Options).Stores[0].Request);
    }

    [Fact]
    public void Stock_that_leaves_out_a_store_is_refused()
    {
        var network = OneShop(Shop, 4);
        var none = new NetworkStock(null, new Dictionary<string, LocationStock>());

        var fault = Assert.Throws<InvalidInputException>(
            () => Replanner.Order(Steady(network), Planner.Optimize(network).Policy, none, Options));

        Assert.Equal("store \"shop\": has no stock figure.", fault.Message);
    }

    private static Network OneShop(LocationTerms terms, double mean, bool lostSales = false) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", terms, new PoissonDemand(mean))], lostSales: lostSales);

    private static Forecast Steady(Network network) => new(network, _ => network, []);

    private static NetworkStock InShop(int onHand, params OpenOrder[] open) =>
        new(null, new Dictionary<string, LocationStock> { ["shop"] = new(onHand, open) });
}
