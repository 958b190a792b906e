using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Tests.Bounds;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Horizons;

public sealed class HorizonBoundTests
{
    private const double Rounding = 1e-7;

    [Fact]
    public void No_bound_at_any_prices_exceeds_the_optimum_of_a_tiny_horizon()
    {
        var (seed, bounds, optima) = (0, 0.0, 0.0);
        TinyNetworks.Check(120, network =>
        {
            var horizon = SampleHorizons.Tiny(network, seed++);
            var optimum = BruteForce.Optimum(horizon);
            var bound = HorizonPlanner.Bound(horizon).LowerBound!.Value;
            Assert.InRange(bound, double.MinValue, optimum + Rounding);
            (bounds, optima) = (bounds + bound, optima + optimum);

            var (exact, random) = (Exact(horizon), new Random(seed));
            for (var trial = 0; trial < 10; trial++)
            {
                double[] prices = [.. horizon.Periods.Select((_, t) => exact.LowestPrice(t) + (random.Next(2) * random.NextDouble() * (trial < 7 ? 1 : 12)))];
                var cost = exact.Solve(prices, inducePenalty: trial % 3 > 0).Cost / horizon.Length + horizon.Average.UnitCosts;
                Assert.InRange(cost, double.NegativeInfinity, optimum + Rounding);
            }
        });
        Assert.InRange(bounds / optima, 0.95, 1);
    }

    [Fact]
    public void With_one_store_that_orders_freely_the_bound_is_the_optimum_as_Clark_and_Scarf_showed()
    {
        var seed = 0;
        TinyNetworks.Check(40, drawn =>
        {
            var store = drawn.Stores[0];
            var terms = store.Terms with { OrderCost = 0, HoldingCost = drawn.Warehouse.HoldingCost + 0.5 };
            var horizon = SampleHorizons.Tiny(drawn.WithStores([store with { Terms = terms }]), seed++);
            Assert.Equal(BruteForce.Optimum(horizon), HorizonPlanner.Bound(horizon).LowerBound!.Value, 1e-6);
        });
    }

    [Theory]
    [InlineData("classic-3")]
    [InlineData("serial")]
    public void With_constant_demand_a_long_horizon_approaches_the_stationary_bounds(string name)
    {
        var network = new ReferenceNetwork(name).Network;
        var stationary = LowerBounds.Compute(network).Bounds;
        var (brief, lengthy) = (HorizonPlanner.Bound(SampleHorizons.Steady(network, 10)), HorizonPlanner.Bound(SampleHorizons.Steady(network, 400)));
        foreach (var (method, bound) in lengthy.Bounds)
        {
            var distance = Math.Abs(bound / stationary[method] - 1);
            Assert.InRange(distance, 0, 0.01);
            Assert.InRange(distance, 0, Math.Abs(brief.Bounds[method] / stationary[method] - 1) / 5);
        }
    }

    [Fact]
    public void Known_demand_costs_what_the_cheapest_lot_sizes_do()
    {
        int[] demands = [69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56];
        var terms = new LocationTerms(0, 100, 1, 1_000);
        var horizon = new Horizon(demands.Select(units => Build.Network(Build.FreeWarehouse, (terms, new NormalDemand(units, 0)))), new OpeningStock(0, [0]));

        var cheapest = new double[demands.Length + 1];
        for (var from = demands.Length - 1; from >= 0; from--)
            cheapest[from] = Enumerable.Range(from + 1, demands.Length - from).Min(to => 100 + demands[from..to].Select((units, wait) => units * wait).Sum() + cheapest[to]);
        Assert.Equal(cheapest[0] / demands.Length, HorizonPlanner.Bound(horizon).LowerBound!.Value, 1e-6);
    }

    [Fact]
    public void Stock_that_is_stuck_in_one_store_is_not_counted_on_for_another()
    {
        var (terms, demand) = (new LocationTerms(0, 0, 1, 9), new NormalDemand(1, 0));
        var horizon = SampleHorizons.Steady(Build.Network(new LocationTerms(2, 0, 1), (terms, demand), (terms, demand)), 4, new OpeningStock(0, [9, 0]));
        var bound = Exact(horizon).Solve(new double[4], inducePenalty: true).Cost;
        Assert.Equal(8 + 7 + 6 + 5 + 9 * (1 + 2), bound, 1e-6);
    }

    [Fact]
    public void Cutting_a_table_short_never_raises_a_cost()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var costs = new CostCurve(random.Next(-9, 9), [.. Enumerable.Range(0, 20).Select(_ => 10 * random.NextDouble())], random.Next(-4, 2) / 8.0, random.Next(3));
            var orderCost = random.Next(6);
            var toGo = Decision.Solve(costs, orderCost, span: random.Next(25)).CostToGo;
            for (var position = -200; position < 60; position++)
            {
                var best = Math.Min(costs[position], orderCost + Enumerable.Range(position, 70 - position).Min(higher => costs[higher]));
                Assert.InRange(toGo[position], double.MinValue, best + Rounding);
            }
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_subgradient_is_the_slope_of_the_bound(bool inducePenalty)
    {
        var network = new Network(new LocationTerms(2, 8, 0.1), Build.Retail(2, seed: 3).Stores);
        var horizon = SampleHorizons.Seasonal(network, [0.2, 0.2, 0.4, 0.6, 0.4, 0.2, 0.2, 0.2, 0.4, 0.2]);
        var coarse = Exact(horizon).Coarse();
        double[] prices = [.. horizon.Periods.Select((_, t) => 0.02 + 0.005 * t)];
        var solution = coarse.Solve(prices, inducePenalty);
        foreach (var (period, slope) in Subgradient.Of(coarse, solution).Index())
        {
            const double Step = 1e-6;
            var raised = coarse.Solve([.. prices.Select((price, t) => t == period ? price + Step : price)], inducePenalty);
            Assert.Equal((raised.Cost - solution.Cost) / Step, slope, inducePenalty ? 0.5 : 0.01);
        }
    }

    [Fact]
    public void Lost_sales_targets_and_huge_volumes_get_a_reason_and_no_bound()
    {
        var network = Build.Retail(2, seed: 1);
        var huge = Build.Network(new LocationTerms(2, 1e6, 0.1), (new LocationTerms(1, 1e5, 0.2, 4), new PoissonDemand(2e6)));
        (Network Network, string Cause)[] cases =
        [
            (network.With(lostSales: true), "lost sales"),
            (network.WithTerms(terms => terms with { BackorderCost = 0, FillRateTarget = 0.95 }), "fill-rate target"),
            (huge, "too many values"),
        ];
        foreach (var (obstructed, cause) in cases)
        {
            var bound = HorizonPlanner.Bound(SampleHorizons.Steady(obstructed, 6));
            Assert.Null(bound.LowerBound);
            Assert.Contains(cause, bound.NoBoundReason);
        }
    }

    private static PathRelaxation Exact(Horizon horizon) => PathRelaxation.Exact(horizon, horizon.Average, 1, default);
}
