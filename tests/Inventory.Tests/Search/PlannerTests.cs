using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Search;

public class PlannerTests
{
    private static readonly PlanOptions Quick = new() { Effort = 0.2 };
    private static readonly LocationTerms Shop = new(1, 5, 0.2, 3);

    private static readonly Dictionary<string, Network> Edges = new()
    {
        ["no lead times or order costs"] = Build.Network(new(0, 0, 0.1), (new(0, 0, 0.2, 3), new PoissonDemand(3)), (new(0, 0, 0.2, 3), new PoissonDemand(5))),
        ["a spread as wide as the mean"] = Build.Network(new(1, 30, 0.1), (Shop, new NormalDemand(10, 10)), (Shop, new NormalDemand(4, 5))),
        ["constant demand"] = Build.Network(new(2, 30, 0.1), (Shop, new NormalDemand(10, 0)), (Shop, new NormalDemand(3, 0))),
        ["one store with no demand"] = Build.Network(new(2, 30, 0.1), (Shop, new PoissonDemand(0)), (Shop, new PoissonDemand(3))),
        ["a sale in five hundred periods"] = Build.Network(new(2, 30, 0.1), (Shop, new PoissonDemand(0.002))),
        ["stores cheaper than the warehouse"] = Build.Network(new(2, 30, 0.5), (Shop, new PoissonDemand(8)), (Shop, new PoissonDemand(3))),
        ["long lead times"] = Build.Network(new(90, 30, 0.1), (Shop with { LeadTime = 30 }, new PoissonDemand(8)), (Shop, new PoissonDemand(3))),
        ["packs and minimum orders"] = Build.Retail(3, seed: 2).WithTerms(terms => terms with { CasePack = 24, MinimumOrder = 48 }),
        ["stores that move together"] = Build.Retail(3, seed: 3).With(correlation: 0.7),
        ["large and steady demand"] = Build.Network(new(1, 6e4, 0.1), (new(1, 1e4, 0.2, 3), new PoissonDemand(2e4))),
    };

    public static TheoryData<string> References => [.. ReferenceNetwork.Names];

    public static TheoryData<string> EdgeNames => [.. Edges.Keys];

    [Theory]
    [MemberData(nameof(References))]
    public void Comes_close_to_the_best_known_policy_and_measures_its_saving_from_the_known_textbook_policy(string name)
    {
        var reference = new ReferenceNetwork(name);

        var result = Planner.Optimize(reference.Network);

        Assert.InRange(result.Cost.Mean, result.LowerBound!.Value, reference.BestCost.Mean * (reference.IsClassic ? 1.003 : 1.01));
        Assert.Equal(reference.TextbookPolicy, result.Textbook.Policy);
        Assert.Equal(1 - result.Cost.Mean / reference.TextbookCost.Mean, result.Saving, 0.002);
    }

    [Theory]
    [MemberData(nameof(EdgeNames))]
    public void At_the_edges_the_cost_lies_between_the_bound_and_the_textbook(string name)
    {
        var result = Planner.Optimize(Edges[name], Quick);

        var error = 2 * result.Cost.HalfWidth95 + 1e-9;
        Assert.InRange(result.Cost.Mean, result.LowerBound!.Value - error, result.Textbook.Cost.Mean + error);
        Assert.InRange(result.Gap!.Value, 0, 0.25);
    }

    [Fact]
    public void No_demand_at_all_costs_nothing()
    {
        var result = Planner.Optimize(Build.Network(new(2, 30, 0.1), (Shop, new PoissonDemand(0))), Quick);
        Assert.Equal((0, 0, 1), (result.Cost.Mean, result.Gap, result.Report.FillRate));
    }

    [Theory]
    [InlineData(0.5, 0, 2, 0, 1)]
    [InlineData(10, 64, 9, 6, 40)]
    [InlineData(23, 64, 9, 17, 52)]
    [InlineData(61, 64, 9, 52, 131)]
    public void Behind_a_free_warehouse_a_store_gets_its_exact_optimum(double mean, double orderCost, double backorderCost, int reorderPoint, int orderUpTo)
    {
        var result = Planner.Optimize(Build.Network(Build.FreeWarehouse, (new(0, orderCost, 1, backorderCost), new PoissonDemand(mean))));
        Assert.Equal(new StoreLevels("S1", reorderPoint, orderUpTo), result.Policy.Stores[0]);
    }

    [Fact]
    public void A_table_of_poisson_probabilities_is_planned_like_the_poisson()
    {
        static PlanResult Plan(DemandDistribution demand) => Planner.Optimize(Build.Network(new(2, 30, 0.1), (Shop, demand)), Quick);

        var (poisson, table) = (Plan(new PoissonDemand(4)), Plan(new TableDemand(Enumerable.Range(0, 40).Select(units => Poisson.PMF(4, units)))));

        Assert.Equal(poisson.Policy, table.Policy);
        Assert.Equal(poisson.Cost.Mean, table.Cost.Mean, 1e-6);
    }

    [Fact]
    public void The_thread_count_does_not_change_the_answer()
    {
        var network = Build.Retail(4, seed: 5);
        Assert.Equivalent(Planner.Optimize(network, Quick with { Threads = 1 }), Planner.Optimize(network, Quick with { Threads = 7 }), strict: true);
    }

    [Theory]
    [InlineData(1.05)]
    [InlineData(1.6)]
    [InlineData(0.4)]
    public void A_search_from_the_policy_in_force_follows_a_change_as_well_as_one_from_cold(double growth)
    {
        var before = Build.Retail(4, seed: 6);
        var after = before.WithStores(before.Stores.Select(store =>
            store with { Demand = new NegativeBinomialDemand(store.Demand.Mean * growth, store.Demand.Sd * Math.Sqrt(growth)) }));

        var warm = Planner.Optimize(after, inForce: Planner.Optimize(before, Quick).Policy);

        Assert.InRange(warm.Cost.Mean / Planner.Optimize(after).Cost.Mean, 0.99, 1.01);
        Assert.Equal(warm.InForce!.Cost.Mean - warm.Cost.Mean, warm.InForce.ExtraCost.Mean, 1e-9);
        Assert.True(warm.InForce.ExtraCost.Mean > warm.InForce.ExtraCost.HalfWidth95);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1.5)]
    public void Rescaling_finds_levels_that_are_all_off_by_one_factor(double factor)
    {
        var reference = new ReferenceNetwork("retail-10");
        var best = Point.Of(reference.BestPolicy.ByLocation(reference.Network));
        var trials = new TrialSource(reference.Network, new PlanOptions(), reference.BestPolicy).Draw(Stage.FromWarm[0], Rationing.Proportional);

        var found = new Climb(trials, best.Plus(best.Values, factor - 1), new Crew(0, 1, default)).Rescale();

        Assert.All(found.Values.Zip(best.Values), pair => Assert.InRange(pair.First / pair.Second, 0.97, 1.03));
    }

    [Fact]
    public void Rationing_by_need_is_stated_in_the_policy_and_beats_the_best_known_proportional_one()
    {
        var reference = new ReferenceNetwork("retail-10");

        var result = Planner.Optimize(reference.Network, Quick with { Rationing = Rationing.ByNeed });

        Assert.Equal((Rationing.ByNeed, Rationing.Proportional), (result.Policy.Rationing, result.Textbook.Policy.Rationing));
        Assert.InRange(result.Cost.Mean, result.LowerBound!.Value, 0.995 * reference.BestCost.Mean);
    }

    [Theory]
    [InlineData(0.8, false)]
    [InlineData(0.98, false)]
    [InlineData(0.95, true)]
    public void Every_store_just_meets_its_fill_rate_target_and_so_does_the_textbook(double target, bool lostSales)
    {
        var network = Build.Retail(4, seed: 7).WithTerms(terms => terms with { BackorderCost = 0, FillRateTarget = target }).With(lostSales: lostSales);

        var result = Planner.Optimize(network, Quick);

        Assert.All(result.Report.Stores, store => Assert.InRange(1 - store.FillRate!.Value, 0.75 * (1 - target), 1.1 * (1 - target)));
        Assert.InRange(1 - result.Textbook.FillRate, 0.75 * (1 - target), 1.1 * (1 - target));
        Assert.True(result.Saving > 0);
        Assert.Null(result.Gap);
        Assert.NotNull(result.NoBoundReason);
    }

    [Fact]
    public void Planning_for_stores_that_move_together_beats_planning_as_if_they_did_not()
    {
        var independent = Build.Retail(6, seed: 8);
        var result = Planner.Optimize(independent.With(correlation: 0.8), Quick, Planner.Optimize(independent, Quick).Policy);
        Assert.True(result.InForce!.ExtraCost.Mean > 3 * result.InForce.ExtraCost.HalfWidth95);
    }

    [Fact]
    public void With_unit_costs_the_textbook_also_tries_the_ratio_net_of_them()
    {
        var network = Build.Retail(2, seed: 9).WithTerms(terms => terms with { UnitCost = 1 });

        var variants = TextbookPolicy.Variants(network);

        Assert.Equal(4, variants.Count);
        Assert.Equal(variants.MinBy(policy => Simulator.Price(network, policy).Cost.Mean), TextbookPolicy.Cheapest(network));
    }

    [Fact]
    public void A_cancelled_search_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Planner.Search(Build.Retail(4, seed: 1), [], cancellation: new CancellationToken(true)));
}
