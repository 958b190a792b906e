using System.Text.Json;
using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Replanning;

public class ProjectionTests
{
    private static readonly PlanOptions Options = new() { Effort = 0.1 };
    private static readonly LocationTerms Shop = new(LeadTime: 1, OrderCost: 5, HoldingCost: 1, BackorderCost: 9);

    [Fact]
    public void Certain_demand_gives_the_stock_that_arithmetic_gives()
    {
        var network = Build.Network(new(2, 10, 0.5), (Shop, new NormalDemand(10, 0)));
        var stock = new NetworkStock(
            new(50, [new(7, DueIn: 1)]), new Dictionary<string, LocationStock> { ["S1"] = new(4, [new(3, DueIn: 3)]) });
        var policy = Build.Policy(network, (60, 100), (15, 40));

        var projection = Replanner.Project(Steady(network), policy, stock, Orders(network, 20, 30), Options, periods: 6);

        // The warehouse buys 20 today, and 46 three periods on, from a position of 54. The store then gets 33.
        Assert.Equal([20, 27, 47, 14, 14, 60], projection.Warehouse!.Select(period => period.OnHand));
        Assert.Equal([0, 7, 20, 0, 0, 46], projection.Warehouse!.Select(period => period.Deliveries));
        Assert.Equal([0, 14, 4, 0, 20, 10], projection.Stores[0].Select(period => period.OnHand));
        Assert.Equal([0, 30, 0, 3, 33, 0], projection.Stores[0].Select(period => period.Deliveries));
        Assert.Equal([6, 0, 0, 3, 0, 0], projection.Stores[0].Select(period => period.Unserved));
        Assert.Equal(new ProjectedPeriod(70, 70, 70, 46, 0), projection.Total[5]);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void It_agrees_with_a_plain_simulation(bool hasWarehouse, bool lostSales)
    {
        var network = new Network(
            hasWarehouse ? new(2, 10, 0.5) : LocationTerms.NoWarehouse,
            [new("S1", Shop, new PoissonDemand(6)), new("S2", Shop with { LeadTime = 2 }, new PoissonDemand(10))],
            lostSales: lostSales);
        var policy = Build.Policy(network, (80, 140), (10, 24), (28, 45));
        var stock = new NetworkStock(
            hasWarehouse ? new(45, []) : null,
            new Dictionary<string, LocationStock> { ["S1"] = new(5, []), ["S2"] = new(12, [new(8, DueIn: 1)]) });
        var random = new Random(1);
        var runs = Enumerable.Range(0, 4_000).Select(_ => PlainRun(network, policy, random)).ToList();

        var projection = Replanner.Project(Steady(network), policy, stock, Orders(network, 60, 0, 30), Options, periods: 8);

        IReadOnlyList<ProjectedPeriod>?[] locations = [projection.Warehouse, .. projection.Stores];
        Assert.Equal(hasWarehouse, projection.Warehouse is not null);
        for (var period = 0; period < 8; period++)
        {
            foreach (var location in hasWarehouse ? (int[])[0, 1, 2] : [1, 2])
                Agrees(locations[location]![period], [.. runs.Select(run => run[period][location])]);
            Agrees(projection.Total[period], [.. runs.Select(run => run[period]).Select(all => new Counts(
                all.Sum(one => one.OnHand), all[0].Deliveries + (hasWarehouse ? 0 : all[1].Deliveries + all[2].Deliveries),
                all.Sum(one => one.Unserved)))]);
        }
    }

    [Fact]
    public void Later_levels_follow_the_forecast_but_an_override_does_not()
    {
        Network At(double mean) => new(
            LocationTerms.NoWarehouse,
            [new("S1", Shop, new PoissonDemand(mean)), new("S2", Shop, new PoissonDemand(mean))]);
        var (quiet, busy) = (At(10), At(40));
        var forecast = new Forecast(quiet, ahead => ahead < 6 ? quiet : busy, []);
        var policy = Policy.ForDirectSupply([new("S1", 27, 28), new("S2", 27, 28)]);
        var stock = new NetworkStock(null, quiet.Stores.ToDictionary(store => store.Id, _ => new LocationStock(28, [])));
        var options = Options with { Overrides = [new("S2", 27, 28)] };
        StockProjection On(int threads) => Replanner.Project(
            forecast, policy, stock, Orders(quiet, 0, 0, 0), options with { Threads = threads }, periodsAhead: 2);

        var stores = On(1).Stores;

        Assert.All(stores[0], period => Assert.InRange(period.Unserved, 0, 0.5));
        Assert.Equal((0, 0), (Math.Round(stores[1][3].Unserved), Math.Round(stores[1][^1].OnHand)));
        Assert.InRange(stores[1][4].Unserved, 20, 24);
        Assert.Equal(JsonSerializer.Serialize(On(1)), JsonSerializer.Serialize(On(3)));
    }

    [Theory]
    [InlineData(-1, 1, 13, "orders.stores[0].quantity")]
    [InlineData(1, 0, 13, "orders.stores")]
    [InlineData(1, 1, 0, "periods")]
    [InlineData(1, 1, 1_001, "periods")]
    public void A_fault_is_named(int quantity, int lines, int periods, string place)
    {
        var network = new Network(LocationTerms.NoWarehouse, [new("S1", Shop, new PoissonDemand(3))]);
        var stock = new NetworkStock(null, new Dictionary<string, LocationStock> { ["S1"] = new(4, []) });
        var orders = Orders(network, 0, [.. Enumerable.Repeat(quantity, lines)]);

        Assert.Equal(place, Assert.Throws<InvalidInputException>(() => Replanner.Project(
            Steady(network), Policy.ForDirectSupply([new("S1", 5, 9)]), stock, orders, Options, periods: periods)).Place);
    }

    private static Forecast Steady(Network network) => new(network, _ => network, []);

    private static TodaysOrders Orders(Network network, int purchase, params int[] shipments)
    {
        static OrderLine Line(string id, int quantity) => new(id, quantity, 0, default, 0, new(0, 0, 0, 0, 0, 0, 0, 0));
        return new(
            network.HasWarehouse ? Line("warehouse", purchase) : null,
            [.. network.Stores.Zip(shipments, (store, units) => Line(store.Id, units))]);
    }

    private static void Agrees(ProjectedPeriod projected, Counts[] runs)
    {
        void Near(double mean, Func<Counts, int> count)
        {
            var expected = runs.Average(count);
            var deviation = Math.Sqrt(runs.Average(run => Math.Pow(count(run) - expected, 2)));
            Assert.Equal(expected, mean, tolerance: 0.2 * deviation + 0.01);
        }

        Near(projected.OnHand, run => run.OnHand);
        Near(projected.Deliveries, run => run.Deliveries);
        Near(projected.Unserved, run => run.Unserved);
        int[] sorted = [.. runs.Select(run => run.OnHand).Order()];
        Assert.InRange(projected.Low, sorted[runs.Length * 5 / 100], sorted[runs.Length * 15 / 100]);
        Assert.InRange(projected.High, sorted[runs.Length * 85 / 100], sorted[runs.Length * 95 / 100]);
    }

    /// <summary>By period and location, from the stock and with the orders of the test that calls it.</summary>
    private static Counts[][] PlainRun(Network network, Policy policy, Random random)
    {
        var pairs = policy.ByLocation(network);
        int[] level = [network.HasWarehouse ? 45 : 0, 5, 12];
        int[][] due = [new int[12], new int[12], new int[12]];
        due[2][1] = 8;
        var counts = new Counts[8][];
        for (var now = 0; now < counts.Length; now++)
        {
            int Position(int location) => level[location] + due[location][now..].Sum();
            int Ask(int location, int position) =>
                position <= pairs[location].ReorderPoint ? pairs[location].OrderUpTo - position : 0;
            int[] sent = now == 0
                ? [60, 0, 30]
                : [Ask(0, Position(0) + Position(1) + Position(2)), Ask(1, Position(1)), Ask(2, Position(2))];
            if (network.HasWarehouse)
            {
                due[0][now + 2] += sent[0];
                level[0] += due[0][now];
                if (sent[1] + sent[2] > level[0])
                {
                    sent[1] = (int)Math.Round((double)sent[1] * level[0] / (sent[1] + sent[2]));
                    sent[2] = level[0] - sent[1];
                }
                level[0] -= sent[1] + sent[2];
            }

            counts[now] = [new(level[0], due[0][now], 0), default, default];
            foreach (var store in (int[])[1, 2])
            {
                due[store][now + network.Stores[store - 1].Terms.LeadTime] += sent[store];
                level[store] += due[store][now];
                var demand = Poisson.Sample(random, network.Stores[store - 1].Demand.Mean);
                var served = Math.Clamp(level[store], 0, demand);
                level[store] -= network.LostSales ? served : demand;
                counts[now][store] = new(Math.Max(0, level[store]), due[store][now], demand - served);
            }
        }
        return counts;
    }

    private readonly record struct Counts(int OnHand, int Deliveries, int Unserved);
}
