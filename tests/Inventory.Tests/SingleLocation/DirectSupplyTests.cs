using System.Globalization;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.SingleLocation;

public class DirectSupplyTests
{
    [Theory]
    [MemberData(nameof(SingleLocationTests.PublishedCases), MemberType = typeof(SingleLocationTests))]
    public void One_shop_gets_the_published_optimum_and_no_gap(string row)
    {
        var cells = row.Split(',');
        var demand = new PoissonDemand(double.Parse(cells[0], CultureInfo.InvariantCulture));

        var result = Planner.Optimize(Build.Network(LocationTerms.NoWarehouse, (new LocationTerms(0, 64, 1, 9), demand)));

        Assert.False(result.Policy.HasWarehouse);
        Assert.Equal(cells[2], $"{result.Policy.Stores[0].OrderUpTo}");
        Assert.Equal(double.Parse(cells[3], CultureInfo.InvariantCulture), result.Cost.Mean, 0.001);
        Assert.Equal((0, 0), (result.Gap, result.Cost.HalfWidth95));
    }

    [Fact]
    public void The_exact_figures_of_several_stores_are_those_of_a_simulation()
    {
        var stores = Build.Retail(4, seed: 1).WithTerms(terms => terms with { UnitCost = 0.1 }).Stores;
        var network = new Network(
            LocationTerms.NoWarehouse,
            [.. stores, stores[0] with { Id = "idle", Demand = new PoissonDemand(0) }],
            correlation: 0.5);

        var result = Planner.Optimize(network);
        var simulated = Simulator.Price(network, result.Policy);

        Assert.Equal(0, result.Gap);
        Assert.Equal(simulated.Cost.Mean, result.Cost.Mean, 3 * simulated.Cost.HalfWidth95);
        Assert.Equal(network.Stores.Select(store => store.Id), result.Report.Locations().Select(location => location.Id));
        Assert.All(simulated.Stores.Zip(result.Report.Stores), store =>
        {
            Assert.Equal(store.First.FillRate!.Value, store.Second.FillRate!.Value, 0.002);
            Assert.Equal(store.First.Orders, store.Second.Orders, 0.002);
            Assert.Equal(store.First.OnHand, store.Second.OnHand, 0.005 * store.First.OnHand);
        });
    }

    [Fact]
    public void Packs_are_kept_to_and_open_a_gap_that_is_still_proven()
    {
        var network = Build.Network(
            LocationTerms.NoWarehouse, (new LocationTerms(1, 0, 1, 9) { CasePack = 12 }, new PoissonDemand(5)));

        var result = Planner.Optimize(network);

        // Whole packs leave the position evenly spread above the reorder point, so every reorder point can be tried.
        var cheapest = Enumerable.Range(0, 20).Min(
            point => Simulator.Price(network, Policy.ForDirectSupply([new("S1", point, point + 1)])).Cost.Mean);
        Assert.Equal(cheapest, result.Cost.Mean, 0.01 * cheapest);
        Assert.InRange(result.Gap!.Value, 0.05, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_store_meets_its_fill_rate_target(bool lostSales)
    {
        var stores = Build.Retail(3, seed: 4).WithTerms(
            terms => terms with { BackorderCost = 0, FillRateTarget = 0.95 }).Stores;

        var result = Planner.Optimize(
            new Network(LocationTerms.NoWarehouse, stores, lostSales: lostSales),
            new PlanOptions { Rule = PolicyRule.Best });

        Assert.All(result.Report.Stores, store => Assert.InRange(store.FillRate!.Value, 0.945, 0.965));
    }

    [Fact]
    public void A_horizon_has_levels_for_the_stores_only_and_meets_its_bound()
    {
        var periods = new double[] { 4, 4, 12, 20, 6, 3 }.Select(
            mean => Build.Network(LocationTerms.NoWarehouse, (new(1, 8, 1, 9), new PoissonDemand(mean))));

        var result = HorizonPlanner.Optimize(new Horizon(periods));

        Assert.All(result.Periods, period => Assert.Null(period.Warehouse));
        Assert.Equal(result.Bound.LowerBound!.Value, result.Report.Cost.Mean, 0.01 * result.Report.Cost.Mean);
    }
}
