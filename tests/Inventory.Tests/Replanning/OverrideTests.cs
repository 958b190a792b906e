using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Replanning;

public class OverrideTests
{
    private static readonly PlanOptions Quick = new() { Effort = 0.2 };
    private static readonly Network Costed = Build.Retail(3, seed: 6);
    private static readonly Network Targeted =
        Costed.WithTerms(terms => terms with { BackorderCost = 0, FillRateTarget = 0.95 });
    private static readonly Policy Usual = Replanner.Run(Targeted, null, Quick).Result.Policy;

    [Theory]
    [InlineData(300, 400, false, PolicyRule.MinMax)]
    [InlineData(10, 900, false, PolicyRule.MinMax)]
    [InlineData(2, 10, false, PolicyRule.Best)]
    [InlineData(300, 400, true, PolicyRule.Best)]
    [InlineData(-1, 0, true, PolicyRule.MinMax)]
    public void The_other_stores_still_meet_their_targets(int reorderPoint, int orderUpTo, bool lostSales, PolicyRule rule)
    {
        var network = Targeted.With(lostSales: lostSales);
        var options = Quick with { Rule = rule, Overrides = [new("S1", reorderPoint, orderUpTo)] };

        var first = Replanner.Run(network, Usual, options);
        var second = Replanner.Run(network, first.Result.Policy, options);
        var third = Replanner.Run(network, second.Result.Policy, options);

        Assert.True(first.Published);
        Assert.Contains("\"S1\" are overridden", first.Reason);
        Assert.All([first.Result, second.Result], result =>
        {
            Assert.Equal(new StoreLevels("S1", reorderPoint, orderUpTo), result.Policy.Stores[0]);
            Assert.All(result.Report.Stores.Skip(1), store => Assert.InRange(store.FillRate!.Value, 0.94, 0.965));
            Assert.Equal(reorderPoint <= 10 ? ["S1"] : [], result.MissedTargets(network).Select(missed => missed.Store));
        });
        Assert.False(third.Published, third.Reason);
    }

    [Theory]
    [InlineData(2.0, true)]
    [InlineData(1.0, true)]
    [InlineData(0.5, false)]
    public void Under_an_overridden_warehouse_the_stores_meet_their_targets_if_they_can(double scale, bool met)
    {
        var pair = new Levels((int)(scale * Usual.Warehouse.ReorderPoint), (int)(scale * Usual.Warehouse.OrderUpTo));
        var options = Quick with { Overrides = [new(null, pair.ReorderPoint, pair.OrderUpTo)] };

        var first = Replanner.Run(Targeted, null, options).Result;
        var second = Replanner.Run(Targeted, first.Policy, options).Result;

        Assert.Equal((pair, pair), (first.Policy.Warehouse, second.Policy.Warehouse));
        Assert.Equal(met, first.MissedTargets(Targeted).Count == 0);
        Assert.All(first.Policy.Stores, store => Assert.InRange(store.OrderUpTo, 1, Usual.Warehouse.OrderUpTo));
        Assert.False(Replanner.Run(Targeted, second.Policy, options).Published);
    }

    [Fact]
    public void The_rest_is_as_cheap_as_trying_every_pair_finds()
    {
        var network = Build.Network(new(1, 12, 0.3), (new(1, 2, 1, 9), new PoissonDemand(2)));
        var simulation = new SimulationOptions { Runs = 16, Periods = 600, Threads = 1 };
        double Cost(Policy policy) => Simulator.Price(network, policy, simulation).Cost.Mean;
        var cheapest = (
            from reorderPoint in Enumerable.Range(0, 18)
            from width in Enumerable.Range(3, 16)
            select Cost(Build.Policy(network, (reorderPoint, reorderPoint + width), (9, 15)))).Min();

        var found = Planner.Optimize(network, new PlanOptions { Overrides = [new("S1", 9, 15)] }).Policy;

        Assert.Equal(new StoreLevels("S1", 9, 15), found.Stores[0]);
        Assert.InRange(Cost(found) / cheapest, 0.99, 1.01);
    }

    [Fact]
    public void A_removed_override_is_planned_afresh_however_little_that_saves()
    {
        var options = Quick with { Margin = 1 };
        var overridden = Replanner.Run(Targeted, Usual, options with { Overrides = [new("S2", 150, 200)] });

        var after = Replanner.Run(Targeted, overridden.Result.Policy, options);

        Assert.Equal(["S2"], overridden.Result.Policy.Overridden);
        Assert.Equal(Usual, overridden.Result.InForce!.Policy);
        Assert.Equal((true, Usual), (after.Published, after.Result.Policy));
        Assert.Contains("\"S2\" are no longer overridden", after.Reason);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_direct_supply_the_other_stores_are_untouched(bool lostSales)
    {
        var network = new Network(LocationTerms.NoWarehouse, Costed.Stores, lostSales: lostSales);
        var free = Planner.Optimize(network, Quick).Policy;

        var policy = Planner.Optimize(network, Quick with { Overrides = [new("S2", 5, 7), new(null, 1, 2)] }).Policy;

        Assert.Equal([free.Stores[0], new("S2", 5, 7), free.Stores[2]], policy.Stores);
        Assert.Equal(["S2"], policy.Overridden);
    }

    [Fact]
    public void Every_location_may_be_overridden()
    {
        LevelOverride[] all = [new(null, 400, 700), new("S1", 50, 90), new("S2", 60, 91), new("S3", 70, 92)];

        var policy = Planner.Optimize(Targeted, Quick with { Overrides = all, Rule = PolicyRule.Best }).Policy;

        Assert.Equal(all.Select(given => new Levels(given.ReorderPoint, given.OrderUpTo)), policy.ByLocation(Targeted));
    }

    [Fact]
    public void Levels_set_by_hand_win_and_an_unknown_store_is_passed_over()
    {
        var byHand = Quick with { Overrides = [new("S1", 1, 2)], SetByHand = Usual };

        Assert.Equal(Usual, Replanner.Run(Targeted, null, byHand).Result.Policy);
        Assert.Equal(Usual, Replanner.Run(Targeted, null, Quick with { Overrides = [new("gone", 1, 2)] }).Result.Policy);
    }

    [Theory]
    [InlineData(true, 20, 30, 1_000)]
    [InlineData(true, 21, 0, 1_000)]
    [InlineData(false, 20, 30, 0)]
    public void Todays_orders_follow_the_pair_as_typed_while_demand_trebles(
        bool hasWarehouse, int onHand, int expected, int purchase)
    {
        Network At(double volume) => new(
            hasWarehouse ? Costed.Warehouse : LocationTerms.NoWarehouse,
            Costed.Stores.Zip(Build.Retail(3, seed: 6, volume).Stores, (store, at) => store with { Demand = at.Demand }));
        var (steady, busy) = (At(1), At(3));
        var options = Quick with { Overrides = [new("S1", 20, 50), new(null, 3_000, 3_000 + onHand)] };
        var stock = new NetworkStock(
            hasWarehouse ? new(2_000, []) : null,
            steady.Stores.ToDictionary(store => store.Id, store => new LocationStock(store.Id == "S1" ? onHand : 0, [])));

        var orders = Replanner.Order(
            new Forecast(steady, _ => busy, []), Planner.Optimize(steady, options).Policy, stock, options);

        Assert.Equal((expected, new Levels(20, 50)), (orders.Stores[0].Quantity, orders.Stores[0].Levels));
        Assert.Equal(purchase, orders.Warehouse?.Quantity ?? 0);
        Assert.True(orders.Stores[1].Quantity > 2 * busy.Stores[1].Demand.Mean);
    }

    [Theory]
    [InlineData(5, 5, "S2", "overrides[1].reorderPoint: must be below orderUpTo (5)")]
    [InlineData(5, int.MaxValue, "S2", "overrides[1].orderUpTo: must be at most")]
    [InlineData(5, 9, "S1", "overrides[1]: is the second for the store \"S1\"")]
    [InlineData(5, 900_000_000, "S2", "overrides: with these levels")]
    [InlineData(5, 9, "S2", "method: branch and bound cannot plan around overrides")]
    public void A_fault_is_named(int reorderPoint, int orderUpTo, string store, string message) => Assert.StartsWith(
        message,
        Assert.Throws<InvalidInputException>(() => Planner.Check(
            Costed,
            new() { Overrides = [new("S1", 1, 2), new(store, reorderPoint, orderUpTo)], TreeSearch = new() })).Message);
}
