using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Simulation;

public class SimulatorTests
{
    private static readonly SimulationOptions Short = new() { Runs = 32, Periods = 2_000 };

    public static TheoryData<string> References => [.. ReferenceNetwork.Names];

    [Theory]
    [MemberData(nameof(References))]
    public void Agrees_with_the_known_costs_within_the_two_errors(string name)
    {
        var reference = new ReferenceNetwork(name);
        var (best, textbook) = (Simulator.Price(reference.Network, reference.BestPolicy).Cost, Simulator.Price(reference.Network, reference.TextbookPolicy).Cost);

        Assert.Equal(reference.BestCost.Mean, best.Mean, reference.BestCost.HalfWidth95 + best.HalfWidth95);
        // The known textbook cost of classic-5 is itself 1.4 half-widths above what 2,048 runs give.
        Assert.Equal(reference.TextbookCost.Mean, textbook.Mean, 1.5 * reference.TextbookCost.HalfWidth95 + textbook.HalfWidth95);
    }

    [Fact]
    public void A_base_stock_store_has_its_closed_form_cost_and_fill_rate()
    {
        var network = Build.Network(Build.FreeWarehouse, (new(0, 0, 1, 2), new PoissonDemand(0.5)));

        var report = Simulator.Price(network, Build.Policy(network, (99, 100), (0, 1)));

        var noDemand = Math.Exp(-0.5);
        Assert.Equal(0.8196, report.Cost.Mean, 2 * report.Cost.HalfWidth95);
        Assert.Equal((1 - noDemand) / 0.5, report.FillRate, 0.002);
        Assert.Equal(noDemand, report.Stores[0].OnHand, 0.002);
        Assert.Equal(1 - noDemand, report.Stores[0].Orders, 0.002);
        Assert.Equal(99, report.Warehouse.OnHand);
    }

    [Fact]
    public void The_two_cost_bases_give_the_same_cost_and_each_split_adds_up_to_it()
    {
        var reference = new ReferenceNetwork("retail-5");
        var local = reference.Network.WithTerms(terms => terms with { UnitCost = 0.5 });
        var echelon = new Network(local.EchelonWarehouse, local.Stores.Select(store => store with { Terms = local.EchelonTerms(store) }), CostBasis.Echelon);

        var reports = new[] { local, echelon }.Select(network => Simulator.Price(network, reference.BestPolicy, Short)).ToList();

        Assert.Equal(reports[0].Cost.Mean, reports[1].Cost.Mean, 1e-9);
        Assert.Equal(0.5 * local.Stores.Sum(store => store.Demand.Mean), reports[0].CostSplit.Purchase, 1e-4);
        Assert.All(reports, report => Assert.Equal(report.Cost.Mean, report.CostSplit.Total, 1e-9));
    }

    [Fact]
    public void With_lost_sales_the_shortage_cost_is_the_margin_on_the_units_not_served()
    {
        var network = Build.Network(new(1, 5, 0.1), (new(1, 2, 0.3, 4), new PoissonDemand(6))).With(lostSales: true);

        var report = Simulator.Price(network, Build.Policy(network, (20, 40), (8, 16)));

        Assert.InRange(report.FillRate, 0.5, 0.95);
        Assert.Equal(4 * 6 * (1 - report.FillRate), report.CostSplit.Shortage, 0.01);
        Assert.Equal(report.Cost.Mean, report.CostSplit.Total, 1e-9);
    }

    [Fact]
    public void Millions_of_units_a_period_do_not_overflow()
    {
        var store = (new LocationTerms(0, 0, 1, 3), (DemandDistribution)new NormalDemand(9_000_000, 0));
        var network = Build.Network(new(0, 0, 1), store, store);

        var report = Simulator.Price(network, Build.Policy(network, (399_999_999, 400_000_000), (0, 90_000_000), (0, 90_000_000)), Short);

        Assert.Equal(400_000_000 - 18_000_000, report.Cost.Mean);
    }

    [Fact]
    public void Stock_past_the_limit_is_refused()
    {
        var network = Build.Network(new(0, 0, 1), (new(0, 0, 1, 3), new PoissonDemand(1)));
        var refusal = Assert.Throws<InvalidInputException>(() => Simulator.Price(network, Build.Policy(network, (0, 900_000_000), (0, 900_000_000))));
        Assert.Contains("the limit is 1,000,000,000", refusal.Message);
    }

    [Fact]
    public void The_seed_decides_the_answer_and_the_thread_count_does_not()
    {
        var reference = new ReferenceNetwork("slow-8");
        SimulationReport Price(int seed, int threads) => Simulator.Price(reference.Network, reference.BestPolicy, Short with { Seed = seed, Threads = threads });

        Assert.Equivalent(Price(5, 1), Price(5, 3), strict: true);
        Assert.NotEqual(Price(5, 1).Cost, Price(6, 1).Cost);
    }

    [Fact]
    public void A_sample_path_costs_what_the_policy_does()
    {
        var reference = new ReferenceNetwork("retail-5");
        var path = Simulator.SamplePath(reference.Network, reference.BestPolicy, 5_000);
        Assert.Equal(reference.BestCost.Mean, path.Average(period => period.Cost.Total), 0.02 * reference.BestCost.Mean);
    }
}
