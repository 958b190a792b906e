using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.Inventory.Tests.Examples;
using SupplyChain.Inventory.Tests.Suppliers;

namespace SupplyChain.Inventory.Tests.Purchasing;

/// <summary>From networks and stock, through the products' requests, to a supplier's order.</summary>
public class SupplierOrderTests
{
    private static readonly PlanOptions Quick = new() { Threads = 1, Effort = 0.05 };
    private static readonly LocationTerms Terms = new(1, 2, 0.2, 4) { UnitCost = 10 };
    private static readonly Supplier Roastery = new("Roastery") { OrderCost = 60 };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Deciding_in_each_period_costs_no_more_than_the_levels_at_a_fixed_interval(bool hasWarehouse)
    {
        var networks = Enumerable.Range(1, 3).Select(size => Shop(Terms with { OrderCost = 0 }, 4 * size))
            .Select(shop => hasWarehouse ? new Network(new LocationTerms(1, 0, 0.1), shop.Stores) : shop);
        var loop = new WeeklyLoop(Roastery, networks, Quick);

        var (cost, orders) = loop.ByDecisions(200);

        Assert.InRange(cost / loop.ByLevels(200), 0.9, 1.04);
        Assert.Equal(
            loop.Rhythm.Interval,
            (double)orders.Count / orders.Count(order => order.Verdict == PurchaseVerdict.Order),
            1.0);
    }

    [Fact]
    public void A_reorder_point_that_is_too_low_for_the_interval_does_not_make_waiting_seem_dear()
    {
        var network = Shop(Terms with { OrderCost = 0, Joint = new JointOrder(8, 0, 0) }, 20);
        var policy = Policy.ForDirectSupply([new StoreLevels("shop", 90, 195)]);

        // The stock lasts seven periods, but a review that is skipped would leave it to last nine.
        var request = Replanner.Request("tea", Forecast.Restore(network, null), policy, InShop(150), Quick with { Effort = 1 }, false);

        Assert.True(request.Purchase.Lines[0].Wanted > 0);
        Assert.InRange(request.Purchase.WaitingCost.Mean, -20, 20);
    }

    [Fact]
    public void The_decisions_for_tiny_products_are_near_the_true_optimum()
    {
        (LocationTerms Terms, double[] Demand)[] tiny =
            [(new(0, 0.5, 1, 8), [0.6, 0.3, 0.1]), (new(0, 1, 0.7, 6), [0.7, 0.2, 0.1])];
        var networks = tiny.Select(
            each => new Network(LocationTerms.NoWarehouse, [new Store("shop", each.Terms, new TableDemand(each.Demand))]));

        var cost = new WeeklyLoop(Roastery with { OrderCost = 10 }, networks, Quick).ByDecisions(1_500).Cost;

        Assert.InRange(cost / JointOptimum.Of(10, tiny), 0.95, 1.08);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Under_a_minimum_and_a_budget_orders_keep_coming_and_keep_to_both(bool lostSales)
    {
        var supplier =
            Roastery with { OrderCost = 5, MinimumValue = 400, Budget = 450, OrderDays = new OrderDays(3, [0, 1]) };
        var terms = Terms with { OrderDays = supplier.OrderDays };
        var loop = new WeeklyLoop(
            supplier, [Shop(terms, 3).With(lostSales: lostSales), Shop(terms with { CasePack = 6 }, 7)], Quick);

        var placed = loop.ByDecisions(100).Orders.Index().Where(each => each.Item.Value > 0).ToList();

        Assert.All(placed, each => Assert.InRange(each.Item.Value, 400, 450));
        Assert.DoesNotContain(placed, each => each.Index % 3 == 2);
        Assert.Equal(1, placed.Sum(each => each.Item.Value) / (120 * 100), 0.12);
    }

    [Fact]
    public void The_costs_of_other_quantities_are_those_of_the_newsvendor()
    {
        var network = Shop(new LocationTerms(0, 0, 1, 9), 20);

        var line = Request(network, InShop(0), Quick with { Effort = 4 }).Purchase.Lines[0];

        double Expected(int units) => Enumerable.Range(0, 80)
            .Sum(sold => Poisson.PMF(20, sold) * Math.Max(units - sold, 9.0 * (sold - units)));
        Assert.Equal(26, line.Wanted, 1.0);

        // A unit's cost varies by up to 5 from run to run, so over 1,024 runs two standard errors are 0.3 a unit.
        Assert.All(line.Costs.Where(point => point.Units <= 36), point =>
            Assert.Equal(Expected(point.Units) - Expected(line.Wanted), point.Cost, 0.3 * Math.Abs(point.Units - line.Wanted)));

        // A large surplus is held until demand has used it up.
        var most = line.Costs[^1];
        Assert.Equal(1, most.Cost / (Math.Pow(most.Units - line.Wanted, 2) / 2 / 20), 0.05);
    }

    [Fact]
    public void An_order_is_cut_to_the_shelf_and_says_what_that_costs()
    {
        var terms = new LocationTerms(1, 0, 1, 9) { CasePack = 4 };
        var free = Request(Shop(terms, 20), InShop(25)).Orders.Stores[0];

        var cut = Request(Shop(terms with { Capacity = 22 }, 20), InShop(25));

        // 5 of the 25 are expected to be left on arrival, so 17 more would fit.
        var line = cut.Orders.Stores[0];
        Assert.Equal((16, LimitKind.Capacity, free.Quantity), (line.Quantity, line.Limit!.Kind, line.Limit.Wanted));
        Assert.InRange(line.Limit.Cost, 5, 20);
        Assert.Equal(16, cut.Purchase.Lines[0].Costs[^1].Units);
    }

    [Theory]
    [InlineData(24, 0, "the capacity of 20 is less than the casePack of 24")]
    [InlineData(1, 30, "the capacity of 20 is less than the minimumOrder of 30")]
    [InlineData(12, 15, "the capacity of 20 is less than the minimumOrder of 15, which comes to 24 in whole packs")]
    public void A_pack_that_is_larger_than_the_shelf_is_refused_with_both(int pack, int minimum, string cause) =>
        Assert.StartsWith(
        cause,
        Assert.Throws<InvalidInputException>(
            () => Shop(Terms with { Capacity = 20, CasePack = pack, MinimumOrder = minimum }, 5)).Cause);

    [Fact]
    public void A_store_gets_enough_on_its_delivery_day_and_nothing_between()
    {
        var store = new LocationTerms(1, 0, 1, 19) { OrderDays = new OrderDays(7, [0, 2]) };
        var network = Build.Network(new LocationTerms(1, 0, 0.1), (store, new PoissonDemand(10)));
        var stock = new NetworkStock(new(500, []), new Dictionary<string, LocationStock> { ["S1"] = new(12, []) });

        var days = Enumerable.Range(0, 3)
            .Select(day => Request(network, stock with { Today = 700 + day }).Orders.Stores[0])
            .ToList();

        Assert.Equal([3, 2, 6], days.Select(line => line.Reason.Periods));
        Assert.InRange(days[0].Quantity, 20, 35);
        Assert.Equal((0, LimitKind.OrderDays), (days[1].Quantity, days[1].Limit!.Kind));
        Assert.InRange(days[2].Quantity, 48, 66);
    }

    [Fact]
    public void A_late_supplier_raises_the_order_and_the_chance_of_running_out()
    {
        var terms = new LocationTerms(2, 0, 1, 9);
        var stock = InShop(25, new OpenOrder(20, DueIn: 1));

        var punctual = Request(Shop(terms, 20), stock).Orders.Stores[0];
        var late = Request(Shop(terms with { LeadTimes = new([0, 0, 0.7, 0.3]) }, 20), stock).Orders.Stores[0];

        // The open order is a period late in 3 of 10 runs, and 25 units then almost never last two periods.
        Assert.InRange(late.Quantity - punctual.Quantity, 5, 25);
        Assert.InRange(late.Reason.ChanceOfRunningOut, 0.3 + 0.6 * punctual.Reason.ChanceOfRunningOut, 0.3 + 0.7 * 0.5);
    }

    [Fact]
    public void A_warehouse_that_may_not_buy_ships_only_what_it_has()
    {
        var network = Build.Network(new LocationTerms(0, 0, 0.5) { UnitCost = 1 }, (new(1, 0, 1, 9), new PoissonDemand(20)));
        var stock = new NetworkStock(new(7, []), new Dictionary<string, LocationStock> { ["S1"] = new(10, []) });
        var (orders, purchase) = Request(network, stock);

        var decided = PurchasePlanner.Decide(
            [new(Roastery with { OrderCost = 0, Budget = 5 }, null, [purchase])], null, 0)[0];
        var settled = Replanner.Settle(Forecast.Restore(network, null), stock, orders, decided.Lines, Quick);

        Assert.Equal(
            (5, 12, LimitKind.Budget),
            (settled.Warehouse!.Quantity, settled.Stores[0].Quantity, settled.Warehouse.Limit!.Kind));
        Assert.True(settled.Warehouse.Reason.ChanceOfRunningOut >= orders.Warehouse!.Reason.ChanceOfRunningOut);
    }

    [Fact]
    public void One_more_product_leaves_most_terms_of_the_others_as_they_are()
    {
        var members = Enumerable.Range(1, 40).Select(i => SupplierMember.Of($"P{i}", Shop(Terms, 0.3 * i))).ToList();
        var before = SupplierPlanner.Coordinate(Roastery, members).Products;

        var after = SupplierPlanner.Coordinate(
            Roastery, [SupplierMember.Of("new", Shop(Terms, 2)), .. members.AsEnumerable().Reverse()]).Products;

        Assert.All(before, product => Assert.True(product.Value.OrdersAlike(after[product.Key])));
    }

    [Fact]
    public void Shares_from_different_coordinations_still_give_a_true_bound()
    {
        (LocationTerms Terms, double[] Demand) tiny = (new(0, 0.5, 1, 8), [0.3, 0.4, 0.3]);
        var network = new Network(LocationTerms.NoWarehouse, [new Store("shop", tiny.Terms, new TableDemand(tiny.Demand))]);
        var supplier = Roastery with { OrderCost = 10 };

        // Each of the two was coordinated as the supplier's only product, and so bears all of its cost.
        var alone = SupplierPlanner.Coordinate(supplier, [SupplierMember.Of("P", network)]).Products["P"].ApplyTo(network);
        var figures = Replanner.Run(alone, null, Quick).Result.Joint!;

        var optimum = JointOptimum.Of(10, [tiny, tiny]);
        Assert.True(2 * figures.Bound > optimum);
        Assert.InRange(SupplierCertificate.Of(supplier, [figures, figures]).LowerBound!.Value, optimum / 2, optimum);
    }

    private static Network Shop(LocationTerms terms, double mean) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", terms, new PoissonDemand(mean))]);

    private static NetworkStock InShop(int onHand, params OpenOrder[] open) =>
        new(null, new Dictionary<string, LocationStock> { ["shop"] = new(onHand, open) });

    private static RequestedOrders Request(Network network, NetworkStock stock, PlanOptions? options = null) =>
        Replanner.Request(
        "beans",
        Forecast.Restore(network, null),
        Planner.Optimize(network, Quick).Policy,
        stock,
        options ?? Quick with { Effort = 1 },
        underLimits: true);
}
