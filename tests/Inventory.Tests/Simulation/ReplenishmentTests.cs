using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Simulation;

public class ReplenishmentTests
{
    private static readonly LocationTerms Terms = new(1, 10, 1, 5);
    private static readonly Network Three = Build.Network(new(2, 50, 1), (Terms, new PoissonDemand(10)), (Terms, new PoissonDemand(10)), (Terms, new PoissonDemand(20)));
    private static readonly Policy Pairs = Build.Policy(Three, (200, 400), (20, 70), (20, 70), (40, 140));

    [Fact]
    public void A_position_at_the_reorder_point_orders_and_one_above_it_does_not() =>
        Assert.Equal([50, 0, 0], Replenishment.Decide(Three, Pairs, new Stock(500, 0, [20, 21, 41])).Shipments);

    [Fact]
    public void Stock_on_order_counts_so_the_same_need_is_not_ordered_twice()
    {
        Assert.Equal(200, Replenishment.Decide(Three, Pairs, new Stock(50, 0, [50, 50, 50])).Warehouse);
        Assert.Equal(0, Replenishment.Decide(Three, Pairs, new Stock(50, 200, [50, 50, 50])).Warehouse);
    }

    [Fact]
    public void A_shortage_is_shared_by_the_running_total_of_the_requests()
    {
        var orders = Replenishment.Decide(Three, Pairs, new Stock(99, 0, [20, 20, 40]));

        Assert.Equal([50, 50, 100], orders.Requests);
        Assert.Equal([24, 25, 50], orders.Shipments);
    }

    [Theory]
    [InlineData(13, 0, 24)]
    [InlineData(24, 0, 24)]
    [InlineData(1, 30, 36)]
    public void A_need_is_rounded_up_to_the_minimum_and_to_whole_packs(int need, int minimum, int shipped)
    {
        var network = Build.Network(Build.FreeWarehouse, (Terms with { CasePack = 12, MinimumOrder = minimum }, new PoissonDemand(1)));
        Assert.Equal([shipped], Replenishment.Decide(network, Build.Policy(network, (0, 1), (49, 50)), new Stock(100, 0, [50 - need])).Shipments);
    }

    // The stores sell 10, 10 and 20 a period.
    [Theory]
    [InlineData(500, 20, 30, 60, 50, 0, 0)] // Plenty: the request is met.
    [InlineData(50, 20, 30, 60, 20, 0, 0)] // 80 units above the reorder points are 2 periods for everyone.
    [InlineData(50, 20, 30, 140, 30, 0, 0)] // The third store has more than its share, which the others cannot use.
    [InlineData(30, -10, 20, 40, 30, 0, 0)] // The store that is furthest behind catches up first.
    [InlineData(6, 20, 30, 60, 0, 0, 0)] // Too little to be worth a shipment.
    public void By_need_a_store_gets_its_fair_share(int onHand, int first, int second, int third, int toFirst, int toSecond, int toThird) =>
        Assert.Equal([toFirst, toSecond, toThird], Replenishment.Decide(Three, Pairs.ByNeed(), new Stock(onHand, 0, [first, second, third])).Shipments);

    [Fact]
    public void A_period_without_an_order_has_no_order_cost()
    {
        var network = Build.Network(Build.FreeWarehouse, (new(0, 10, 0, 0), new PoissonDemand(1)));
        var replay = new Replay(100, [5]);

        var costs = new[] { 0, 0, 0, 0, 0, 7, 0 }.Select(units => replay.Step(network, Build.Policy(network, (0, 1), (0, 5)), [units]).Cost.Total);

        Assert.Equal([0, 0, 0, 0, 0, 0, 10], costs);
    }

    [Fact]
    public void Opening_backorders_are_served_first_and_charged_until_then()
    {
        var network = Build.Network(Build.FreeWarehouse, (new(2, 0, 0, 3), new PoissonDemand(1)));
        var replay = new Replay(100, [-4]);

        var periods = new[] { 0, 0, 3 }.Select(units => replay.Step(network, Build.Policy(network, (0, 1), (0, 2)), [units])).ToList();

        Assert.Equal([12, 12, 3], periods.Select(period => period.Cost.Shortage));
        Assert.Equal(2, periods[2].Served);
    }
}
