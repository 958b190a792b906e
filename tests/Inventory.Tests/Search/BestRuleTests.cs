using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Bounds;
using SupplyChain.Inventory.Tests.Exact;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Search;

public class BestRuleTests
{
    private static readonly PlanOptions Best = new() { Rule = PolicyRule.Best, Threads = 1 };

    [Fact]
    public void On_tiny_networks_it_lies_between_the_true_optimum_and_the_default_rule()
    {
        List<double> excesses = [];
        TinyNetworks.Check(30, network =>
        {
            var optimum = ExactOptimum.Of(network, new StateSpace(network, -8, 18, 18), 1e-4).Low;
            var plain = Planner.Search(network, [], Best with { Rule = PolicyRule.MinMax, Effort = 0.3 }).Policy;
            var best = Planner.Price(network, Planner.Search(network, [], Best with { Effort = 0.3 }), null, Best, plain);

            Assert.True(
                best.Cost.Mean + 3 * best.Cost.HalfWidth95 >= optimum - 0.002 * Math.Abs(optimum) - 1e-6,
                $"{best.Cost} < {optimum}");
            Assert.True(
                best.InForce!.ExtraCost.Mean >= -best.InForce.ExtraCost.HalfWidth95,
                $"Dearer by {best.InForce.ExtraCost}");
            excesses.Add(optimum > 0.01 ? best.Cost.Mean / optimum - 1 : 0);
        });
        Assert.InRange(excesses.Average(), 0, 0.03);
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(5, 4)]
    [InlineData(4, 9)]
    public void With_lost_sales_a_cap_comes_close_to_the_true_optimum(double mean, double lostSaleCost)
    {
        var store = new Store("shop", new LocationTerms(2, 0, 1, lostSaleCost), new PoissonDemand(mean));
        var network = new Network(LocationTerms.NoWarehouse, [store], lostSales: true);
        var optimum = new LostSalesOptimum(store, most: 24).Cost;

        var (best, plain) = (Planner.Optimize(network, Best), Planner.Optimize(network));

        Assert.NotNull(best.Policy.Stores[0].MaximumOrder);
        Assert.Null(plain.Policy.Stores[0].MaximumOrder);
        Assert.InRange(best.Cost.Mean / optimum, 0.995, 1.02);
        Assert.InRange(plain.Cost.Mean / optimum, 1.025, 1.1);
    }

    [Fact]
    public void The_brute_force_for_lost_sales_finds_Zipkins_optimum() =>
        Assert.Equal(
            4.40,
            new LostSalesOptimum(new Store("shop", new LocationTerms(2, 0, 1, 4), new PoissonDemand(5)), most: 24).Cost,
            0.005);

    [Theory]
    [InlineData("kaynov-1", 20.093)]
    [InlineData("kaynov-4", 27.132)]
    public void It_matches_exact_marginal_allocation_on_the_reference_networks(string name, double reference)
    {
        var result = Planner.Optimize(
            NetworkJson.ReadFile(Repository.PathOf($"tests/Reference/rationing/{name}.json")), Best);

        Assert.Equal(Rationing.Marginal, result.Policy.Rationing);
        Assert.InRange(result.Cost.Mean / reference, 0.995, 1.008);
    }

    [Fact]
    public void Marginal_rationing_weighs_spread_and_costs_as_giving_out_unit_by_unit_does()
    {
        var random = new Random(3);
        double marginal = 0, proportional = 0, least = 0;
        for (var round = 0; round < 100; round++)
        {
            var network = Build.Network(
                new LocationTerms(2, 0, 0.5), [.. Enumerable.Range(0, 4).Select(_ => RandomStore(random))]);
            int[] positions = [.. network.Stores.Select(store => random.Next((int)(2 * store.Demand.Mean)))];
            var stock = new Stock(random.Next(10, 60), 0, positions);
            var policy = Build.Policy(network, [(-1, 0), .. network.Stores.Select(_ => (199, 200))]);
            var curves = network.Stores.Select(ExpectedCosts).ToList();
            double Cost(IReadOnlyList<int> shipments) =>
                curves.Select((costs, i) => costs[positions[i] + shipments[i]]).Sum();

            var greedy = new int[4];
            for (var unit = 0; unit < stock.WarehouseOnHand; unit++)
                greedy[Enumerable.Range(0, 4).MinBy(i => curves[i][positions[i] + greedy[i] + 1] - curves[i][positions[i] + greedy[i]])]++;
            var shipped = Replenishment.Decide(
                network, new Policy(policy.Warehouse, policy.Stores, Rationing.Marginal), stock)
                .Shipments;

            Assert.Equal(stock.WarehouseOnHand, shipped.Sum());
            least += Cost(greedy);
            marginal += Cost(shipped);
            proportional += Cost(Replenishment.Decide(network, policy, stock).Shipments);
        }

        Assert.InRange(marginal / least, 1, 1.015);
        Assert.InRange(proportional / least, 1.2, 5);
    }

    [Fact]
    public void Other_kinds_keep_to_fill_rate_targets_and_packs()
    {
        var network = Build.Retail(3, seed: 2).WithTerms(
            terms => terms with { BackorderCost = 0, FillRateTarget = 0.93, CasePack = 4 }).With(lostSales: true);

        var result = Planner.Optimize(network, Best with { Effort = 0.3 });

        Assert.All(result.Report.Stores, store => Assert.InRange(store.FillRate!.Value, 0.922, 0.96));
    }

    [Theory]
    [InlineData(5, 1, "backorders would grow for ever")]
    [InlineData(11, 12, "below the 12 that its casePack")]
    public void A_cap_that_cannot_be_run_is_refused(int cap, int pack, string cause)
    {
        var network = new Network(
            LocationTerms.NoWarehouse,
            [new Store("shop", new(1, 0, 1, 9) { CasePack = pack }, new PoissonDemand(5.5))]);
        var policy = Policy.ForDirectSupply([new StoreLevels("shop", 20, 21) { MaximumOrder = cap }]);

        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Simulator.Price(network, policy)).Message);
    }

    private static (LocationTerms, DemandDistribution) RandomStore(Random random)
    {
        var mean = random.Next(4, 20);
        var terms = new LocationTerms(random.Next(3), 0, 0.5 + random.NextDouble(), random.Next(3, 20));
        return (terms, new NegativeBinomialDemand(mean, Math.Sqrt(mean * (1.1 + 4 * random.NextDouble()))));
    }

    private static double[] ExpectedCosts(Store store)
    {
        var demand = store.Demand.Table.Over(store.Terms.LeadTime + 1);
        double At(int position) => Enumerable.Range(demand.Least, demand.Most - demand.Least + 1).Sum(units =>
            demand[units] * (store.Terms.HoldingCost * Math.Max(0, position - units) + store.Terms.BackorderCost * Math.Max(0, units - position)));
        return [.. Enumerable.Range(0, 110).Select(At)];
    }
}
