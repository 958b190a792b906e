using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Tests.Examples;
using SupplyChain.Inventory.Tests.Simulation;

namespace SupplyChain.Inventory.Tests.Bounds;

/// <summary>Plans and bounds with order days, random lead times and parts of a period.</summary>
public class DeliveryBoundTests
{
    private static readonly PlanOptions Quick = new() { Effort = 0.3 };
    private static readonly LocationTerms Terms = new(LeadTime: 1, OrderCost: 20, HoldingCost: 1, BackorderCost: 9);

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void A_delay_that_is_almost_certain_has_the_optimum_of_that_lead_time_as_its_bound(double orderCost)
    {
        var (terms, demand) = (Terms with { OrderCost = orderCost }, new PoissonDemand(6));
        var exact = SingleLocationPlanner.Optimize(terms with { LeadTime = 4 }, demand).Cost;

        var bound = LowerBounds.Compute(Shop(terms with { LeadTimes = new([0, 1e-6, 0, 0, 1 - 1e-6]) }, demand));

        Assert.InRange(bound.Bounds["randomLeadTime"], 0.997 * exact, 1.0001 * exact);
    }

    [Fact]
    public void With_a_lead_time_of_0_or_1_the_bound_is_the_true_optimum()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 20; trial++)
        {
            var late = 0.1 + 0.8 * random.NextDouble();
            double[] demand = [.. Enumerable.Range(0, 4).Select(_ => 0.05 + random.NextDouble())];
            demand = Array.ConvertAll(demand, weight => weight / demand.Sum());
            var terms = new LocationTerms(0, 8 * random.NextDouble(), 1, 2 + 10 * random.NextDouble())
            {
                LeadTimes = new([1 - late, late]),
            };

            var optimum = Optimum(terms, demand, late);

            Assert.InRange(
                LowerBounds.Compute(Shop(terms, new TableDemand(demand))).LowerBound!.Value,
                0.997 * optimum,
                optimum + 1e-6);
        }
    }

    [Fact]
    public void No_policy_found_costs_less_than_the_bound()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 24; trial++)
        {
            var chain = Build.Retail(stores: 1 + trial % 2, seed: trial);
            var punctual = trial % 3 == 0 ? new Network(LocationTerms.NoWarehouse, chain.Stores) : chain;
            var network = punctual.WithTerms((terms, location) => terms with
            {
                LeadTimes = random.Next(2) == 0
                    ? LeadTimeDistribution.FromSpread(terms.LeadTime, 0.7 * random.NextDouble())
                    : null,
                LeadTimePart = location > 0 && random.Next(2) == 0 ? 0.4 : 0,
                OrderDays = random.Next(3) == 0 ? new OrderDays(4, [random.Next(4), random.Next(4)]) : null,
            });

            var result = Planner.Optimize(network, Quick with { Effort = 0.1 });

            Assert.InRange(
                result.LowerBound!.Value, 0.4 * result.Cost.Mean, result.Cost.Mean + 2 * result.Cost.HalfWidth95 + 1e-6);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(60)]
    public void Levels_for_a_random_lead_time_cost_what_is_stated_and_are_near_their_bound(double orderCost)
    {
        var network = Shop(Terms with { OrderCost = orderCost, LeadTimes = new([0, 0.7, 0.2, 0.1]) }, new PoissonDemand(12));

        var result = Planner.Optimize(network, Quick);

        Assert.Equal(1, result.Cost.Mean / PlainSimulator.LongRunCost(network, result.Policy, periods: 60_000), 0.02);
        Assert.InRange(result.Gap!.Value, 0, 0.2);
    }

    [Theory]
    [InlineData(0.286, 1, 0.4)]
    [InlineData(0.7, 1, 15)]
    [InlineData(0.5, 3, 15)]
    public void Parts_of_a_period_and_even_order_days_are_solved_exactly(double part, int interval, double mean)
    {
        var network = Shop(
            Terms with { LeadTimePart = part, OrderDays = OrderDays.OnceIn(interval, 1) }, new PoissonDemand(mean));

        var result = Planner.Optimize(network, Quick);

        var simulated = Simulator.Price(network, result.Policy);
        Assert.Equal(0, result.Gap!.Value, 1e-9);
        Assert.Equal(result.Cost.Mean, simulated.Cost.Mean, 2 * simulated.Cost.HalfWidth95);
        Assert.Equal(result.Report.FillRate, simulated.FillRate, 0.003);
        Assert.Equal(1, result.Cost.Mean / PlainSimulator.LongRunCost(network, result.Policy, periods: 60_000), 0.02);
    }

    [Fact]
    public void Two_days_of_a_week_need_two_days_of_stock_more()
    {
        int Level(double part) =>
            Planner.Optimize(
                Shop(new(0, 0, 1, 9) { LeadTimePart = part }, new NormalDemand(700, 0)), Quick).Policy.Stores[0].OrderUpTo;

        Assert.Equal((700, 900), (Level(0), Level(2.0 / 7)));
    }

    [Fact]
    public void The_warehouse_pays_for_the_part_of_a_period_that_shipments_are_on_their_way()
    {
        var network = Build.Network(
            new LocationTerms(0, 0, 0.5), (new(1, 0, 1, 9) { LeadTimePart = 0.4 }, new PoissonDemand(10)));
        var policy = Build.Policy(network, (29, 30), (29, 30));

        Assert.Equal(0.5 * 1.4 * 10, Simulator.Price(network, policy).Warehouse.CostSplit.Holding, 0.02);
        Assert.Equal(
            0.5 * 1.4 * 10 + InStore(),
            Simulator.SamplePath(network, policy, 10_000).Average(period => period.Cost.Holding),
            0.2);

        double InStore() => Simulator.Price(network, policy).Stores[0].CostSplit.Holding;
    }

    private static Network Shop(LocationTerms terms, DemandDistribution demand) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", terms, demand)]);

    /// <summary>
    /// By value iteration. An order comes at once or before the next decision, so the stock is all the state.
    /// </summary>
    private static double Optimum(LocationTerms terms, double[] demand, double late)
    {
        const int Lowest = -20, Levels = 50;
        double Stock(int i) => demand.Select((chance, units) =>
            chance * Math.Max(terms.HoldingCost * (Lowest + i - units), terms.BackorderCost * (units - Lowest - i))).Sum();
        double[] costs = [.. Enumerable.Range(0, Levels).Select(Stock)];
        var (values, gain) = (new double[Levels], 0.0);
        for (var step = 0; step < 400; step++)
        {
            double[] later = [.. costs.Select(
                (_, i) => demand.Select((chance, units) => chance * values[Math.Max(0, i - units)]).Sum())];
            double Best(int from) => Enumerable.Range(from, Levels - from)
                .Min(to => (to > from ? terms.OrderCost : 0) + late * costs[from] + (1 - late) * costs[to] + later[to]);
            double[] next = [.. Enumerable.Range(0, Levels).Select(Best)];
            (gain, values) = (next[-Lowest] - values[-Lowest], next);
        }

        return gain;
    }
}
