using System.Text.Json;
using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Tests.Suppliers;

public class SupplierPlannerTests
{
    private static readonly PlanOptions Quick = new() { Effort = 0.2 };

    [Fact]
    public void Twelve_products_cost_no_more_than_the_reference_and_are_bounded_as_well()
    {
        var path = Repository.PathOf("tests/Reference/suppliers/twelve.json");
        var known = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(path, "known.json")))!;
        var result = SupplierPlanner.Optimize(JsonInput.ReadFile(path, SupplierJson.Read).Group);

        // The reference is rounded to three decimals.
        Assert.InRange(result.LowerBound!.Value, (double)known["lowerBound"]! - 0.0005, result.Cost.Mean);
        Assert.InRange(result.Cost.Mean, result.LowerBound.Value, (double)known["periodic"]!["cost"]! + 0.0005);
    }

    [Theory]
    [InlineData(2, 25)]
    [InlineData(3, 3)]
    public void The_true_optimum_of_tiny_products_lies_between_the_bound_and_the_cost(int products, int trials)
    {
        var random = new Random(products);
        for (var trial = 0; trial < trials; trial++)
        {
            var tiny = Enumerable.Range(0, products).Select(_ => Tiny(random)).ToArray();
            var sharedCost = 12 * random.NextDouble();
            var result = SupplierPlanner.Optimize(
                Group(sharedCost, tiny.Select(each => Shop(each.Terms, new TableDemand(each.Demand)))));
            var optimum = JointOptimum.Of(sharedCost, tiny);

            Assert.InRange(optimum, result.LowerBound!.Value - 1e-5, result.Cost.Mean + 1e-5);
            Assert.InRange(result.Cost.Mean / optimum, 0.9999, 1.2);
        }
    }

    [Fact]
    public void One_product_pays_all_of_the_cost_and_has_no_gap()
    {
        var (terms, demand) = (new LocationTerms(2, 5, 0.3, 6), new PoissonDemand(4));
        var result = SupplierPlanner.Optimize(Group(60, [Shop(terms, demand)]));

        Assert.Equal(SingleLocationPlanner.Optimize(terms with { OrderCost = 65 }, demand).Cost, result.Cost.Mean, 1e-6);
        Assert.Equal(0, result.Gap!.Value, 1e-9);
    }

    [Fact]
    public void The_split_among_many_products_is_as_good_as_among_a_few_of_each_kind()
    {
        double BoundOfCopies(int copies) => SupplierPlanner.Optimize(Group(
            40 * copies,
            Enumerable.Range(0, 4 * copies)
                .Select(i => Shop(new(1, 2, 0.2, 4), new PoissonDemand(Math.Pow(3, i % 4)))))).LowerBound!.Value;

        Assert.Equal(BoundOfCopies(1), BoundOfCopies(50) / 50, tolerance: 0.01);
    }

    [Fact]
    public void A_long_interval_is_found_although_short_ones_gain_nothing()
    {
        var terms = new LocationTerms(1, 1, 0.002, 0.04);
        var result = SupplierPlanner.Optimize(
            Group(150, [Shop(terms, new PoissonDemand(3)), Shop(terms, new PoissonDemand(9))]));

        // The economic order interval is 112, and a little longer with backorders.
        Assert.InRange(result.Interval, 100, 130);
        Assert.InRange(result.Gap!.Value, 0, 0.04);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void The_stated_cost_is_that_of_a_plain_simulation_of_all_products_together(bool hasWarehouse, bool lostSales)
    {
        var group = Group(90, Enumerable.Range(1, 4).Select(size => Chain(size, hasWarehouse, lostSales)));
        var result = SupplierPlanner.Optimize(group, Quick);

        Assert.True(result.Interval > 1);
        Assert.InRange(Simulate(group, result) / result.Cost.Mean, 0.985, 1.015);
        Assert.Equal(lostSales, result.LowerBound is null);
        Assert.InRange(result.Gap ?? 0, 0, 0.2);
    }

    [Fact]
    public void Warehouses_that_order_together_cost_less_than_each_alone_on_any_number_of_threads()
    {
        var group = Group(150, Enumerable.Range(1, 5).Select(size => Chain(size, hasWarehouse: true, lostSales: false)));
        var alone = group.Products.Sum(
            product => SupplierPlanner.Optimize(new SupplierGroup(150, [product]), Quick).Cost.Mean);
        var (one, three) = (SupplierPlanner.Optimize(
            group, Quick with { Threads = 1 }), SupplierPlanner.Optimize(group, Quick with { Threads = 3 }));

        Assert.InRange(one.Cost.Mean / alone, 0.4, 0.8);
        Assert.Equal(JsonSerializer.Serialize(one), JsonSerializer.Serialize(three));
    }

    [Fact]
    public void Targets_packs_and_products_without_demand_are_planned_too()
    {
        var target = new LocationTerms(1, 2, 0.2) { FillRateTarget = 0.95, CasePack = 6 };
        var plain = new LocationTerms(1, 2, 0.2, 4);
        Network[] networks =
            [Shop(target, new PoissonDemand(9)), Shop(plain, new PoissonDemand(7)), Shop(plain, new PoissonDemand(0))];
        var result = SupplierPlanner.Optimize(Group(100, networks), Quick);

        Assert.InRange(result.Products[0].Report.FillRate, 0.945, 0.965);
        Assert.Equal(0, result.Products[2].Report.Cost.Mean);
        Assert.StartsWith("Product \"P0\" has none.", result.NoBoundReason);
    }

    private static (LocationTerms Terms, double[] Demand) Tiny(Random random)
    {
        double[] weights = [.. Enumerable.Range(0, 3).Select(_ => 0.1 + random.NextDouble())];
        var terms = new LocationTerms(0, 2 * random.NextDouble(), 0.5 + random.NextDouble(), 3 + 6 * random.NextDouble());
        return (terms, [.. weights.Select(weight => weight / weights.Sum())]);
    }

    private static Network Shop(LocationTerms terms, DemandDistribution demand) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", terms, demand)]);

    private static Network Chain(int size, bool hasWarehouse, bool lostSales) => new(
        hasWarehouse ? new LocationTerms(2, 4, 0.1) : LocationTerms.NoWarehouse,
        Enumerable.Range(1, 2).Select(store => new Store($"S{store}", new(1, 2, 0.2, 4), new PoissonDemand(size * store))),
        lostSales: lostSales);

    private static SupplierGroup Group(double sharedCost, IEnumerable<Network> networks) =>
        new(sharedCost, networks.Select((network, i) => new SupplierProduct($"P{i}", network)));

    /// <summary>
    /// Replays each product period by period, with its buyers idle between reviews, and counts the supplier's orders.
    /// </summary>
    private static double Simulate(SupplierGroup group, SupplierResult result)
    {
        const int Periods = 30_000;
        var (random, never) = (new Random(1), new Levels(-1_000_000, -999_999));
        var (cost, hasOrder) = (0.0, new bool[Periods]);
        foreach (var (network, policy) in group.Products.Zip(
            result.Products, (product, planned) => (product.Network, planned.Policy)))
        {
            var pairs = policy
                .ByLocation(network)
                .Select((pair, location) => location == 0 == network.HasWarehouse ? never : pair);
            var between = Policy.FromLocations(network, [.. pairs]);
            var replay = Replay.AtOrderUpToLevels(network, policy);
            for (var period = 0; period < Periods; period++)
            {
                int[] demand = [.. network.Stores.Select(store => Poisson.Sample(random, store.Demand.Mean))];
                var outcome = replay.Step(network, period % result.Interval == 0 ? policy : between, demand);
                cost += outcome.Cost.Total;
                hasOrder[period] |= outcome.Orders.Warehouse > 0;
            }
        }
        return (cost + group.OrderCost * hasOrder.Count(any => any)) / Periods;
    }
}
