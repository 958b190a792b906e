using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Bounds;

public class LowerBoundsTests
{
    private static readonly LocationTerms Warehouse = new(2, 60, 0.1);
    private static readonly Store Busy = new("busy", new LocationTerms(1, 8, 0.3, 4), new NegativeBinomialDemand(12, 6));
    private static readonly Store Quiet = new("quiet", new LocationTerms(0, 5, 0.2, 3), new PoissonDemand(1.5));

    public static TheoryData<string> References => [.. ReferenceNetwork.Names];

    [Theory]
    [MemberData(nameof(References))]
    public void The_known_bounds_are_reached_and_the_known_cost_is_not_passed(string name)
    {
        var reference = new ReferenceNetwork(name);

        var result = LowerBounds.Compute(reference.Network);

        foreach (var (kind, known) in reference.Bounds)
            Assert.InRange(result.Bounds[kind] / known, 0.999, 1.001);
        Assert.InRange(result.LowerBound!.Value, result.Bounds.Values.Max(), reference.BestCost.Mean);
    }

    [Fact]
    public void The_classic_networks_known_costs_are_within_two_percent_on_average()
    {
        var classics = ReferenceNetwork.Names.Select(name => new ReferenceNetwork(name)).Where(reference => reference.IsClassic);

        Assert.InRange(classics.Average(classic => classic.BestCost.Mean / BoundOf(classic.Network) - 1), 0, 0.02);
    }

    [Fact]
    public void Proving_only_what_a_plan_needs_gives_the_same_bound_and_starts()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var network = RandomNetwork(seed);
            var all = LowerBounds.Compute(network);

            var (cold, warm) = (LowerBounds.Compute(network, BoundsWanted.HighestAndStarts, 1, default), LowerBounds.Compute(network, BoundsWanted.Highest, 1, default));

            Assert.Equal(all.StartingPolicies, cold.StartingPolicies);
            Assert.All([cold, warm], result => Assert.Equal(1, result.LowerBound!.Value / all.LowerBound!.Value, 1e-9));
        }
    }

    [Fact]
    public void No_bound_is_above_the_simulated_cost_of_its_own_starting_policies()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var network = RandomNetwork(seed);

            var result = LowerBounds.Compute(network);

            foreach (var cost in result.StartingPolicies.Select(policy => Simulator.Price(network, policy, new SimulationOptions { Runs = 32, Periods = 2_000 }).Cost))
                Assert.InRange(result.LowerBound!.Value, 0, cost.Mean + 2 * cost.HalfWidth95);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void Behind_a_free_warehouse_each_store_is_on_its_own(double volume)
    {
        var large = new Store("large", Busy.Terms with { OrderCost = 8 * volume, UnitCost = 0.5 }, new NormalDemand(10 * volume, 8 * volume));
        var network = new Network(Build.FreeWarehouse, [Busy, Quiet, large]);
        var optima = network.Stores.Select(store => SingleLocationPlanner.Optimize(store.Terms, store.Demand)).ToList();

        var result = LowerBounds.Compute(network);

        Assert.Equal(1, result.LowerBound!.Value / optima.Sum(optimum => optimum.Cost), 1e-8);
        var levels = result.StartingPolicies[0].ByLocation(network);
        Assert.Equal(optima.Select(optimum => optimum.Levels), levels[1..]);
        Assert.True(levels[0].ReorderPoint >= optima.Sum(optimum => optimum.Levels.OrderUpTo) - 1);
    }

    [Fact]
    public void Cycles_of_millions_of_units_are_still_bounded_closely()
    {
        var network = Build.Network(new(1, 3e6, 0.1), (new(1, 5e5, 0.2, 3), new PoissonDemand(1e6)));

        // Were demand constant, ordering for 8 periods and shipping for 4 would cost this, stock on its way to the store included.
        const double Steady = 3e6 / 8 + 5e5 / 4 + 0.1 * 3.5e6 + 0.1 * 1.5e6 + 0.1 * 1e6;
        Assert.InRange(BoundOf(network), 0.98 * Steady, 1.002 * Steady);
    }

    [Fact]
    public void The_coarse_warehouse_table_stays_short_when_the_stores_cycles_dwarf_its_own()
    {
        var store = new Store("vast", new LocationTerms(1, 1e9, 50, 0.3), new NormalDemand(1e6, 0));
        var network = new Network(new LocationTerms(1, 0.01, 0.3, 100), [store], CostBasis.Echelon);

        var solution = Relaxation.Exact(network, 1, default).Coarse().InducedPenalty(0);

        Assert.InRange(solution.WarehouseCosts.Values.Length, 1, 100_000);
    }

    [Fact]
    public void Both_cost_bases_give_the_same_bounds_for_the_same_costs()
    {
        var local = new Network(Warehouse, [Busy, Quiet]);
        var echelon = new Network(local.EchelonWarehouse, local.Stores.Select(store => store with { Terms = local.EchelonTerms(store) }), CostBasis.Echelon);

        Assert.Equal(LowerBounds.Compute(local).LowerBound!.Value, LowerBounds.Compute(echelon).LowerBound!.Value, 1e-6);
    }

    [Fact]
    public void A_store_with_no_demand_costs_nothing()
    {
        var idle = new Store("idle", Busy.Terms, new PoissonDemand(0));

        Assert.Equal(0, LowerBounds.Compute(new Network(Warehouse, [idle])).LowerBound!.Value, 1e-12);
        Assert.Equal(BoundOf(new Network(Warehouse, [Busy, Quiet])), BoundOf(new Network(Warehouse, [Busy, idle, Quiet])), 0.01);
    }

    [Fact]
    public void Unit_costs_count_only_where_demand_has_to_be_served()
    {
        var neglected = Quiet with { Terms = Quiet.Terms with { BackorderCost = 0 } };
        Store[] stores = [Busy, neglected];

        var added = BoundOf(new Network(Warehouse with { UnitCost = 2 }, stores)) - BoundOf(new Network(Warehouse, stores));

        Assert.Equal(2 * Busy.Demand.Mean, added, 1e-6);
    }

    [Fact]
    public void Packs_and_minimum_orders_leave_the_bound_as_it_is()
    {
        var packed = Busy with { Terms = Busy.Terms with { CasePack = 12, MinimumOrder = 30 } };

        Assert.Equal(BoundOf(new Network(Warehouse, [Busy, Quiet])), BoundOf(new Network(Warehouse with { CasePack = 100 }, [packed, Quiet])));
    }

    [Fact]
    public void Where_the_proof_fails_there_is_no_bound_and_a_reason()
    {
        var targeted = Busy with { Terms = Busy.Terms with { BackorderCost = 0, FillRateTarget = 0.95 } };
        var vast = Busy with { Demand = new NormalDemand(1e7, 1e5) };
        (Network Network, string Reason)[] cases =
        [
            (new Network(Warehouse, [Busy], lostSales: true), "lost sales"),
            (new Network(Warehouse, [targeted, Quiet]), "fill-rate target"),
            (new Network(new LocationTerms(0, 1, 5, -5), [Busy], CostBasis.Echelon), "without limit"),
            (new Network(Warehouse with { LeadTime = 365 }, [vast]), "larger units"),
            (new Network(Warehouse, [new Store("far", Busy.Terms with { LeadTime = 50 }, new NormalDemand(1e7, 0))], CostBasis.Echelon), "larger units"),
        ];

        foreach (var (network, reason) in cases)
        {
            var result = LowerBounds.Compute(network);
            Assert.Null(result.LowerBound);
            Assert.Empty(result.Bounds);
            Assert.Contains(reason, result.NoBoundReason);
        }
    }

    [Fact]
    public void Costs_of_zero_and_rare_or_constant_demand_give_finite_bounds()
    {
        DemandDistribution[] demands = [new PoissonDemand(0), new PoissonDemand(1e-7), new NormalDemand(7, 0), new TableDemand([0.5, 0, 0, 0.5]), Busy.Demand];
        for (var seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            double Cost() => random.Next(3) * random.Next(1, 4) * 0.7;
            var basis = (CostBasis)random.Next(2);
            var stores = Enumerable.Range(0, random.Next(1, 4))
                .Select(number => new Store($"S{number}", new LocationTerms(random.Next(2), 5 * Cost(), Cost(), Cost()), demands[random.Next(demands.Length)]));
            var network = new Network(new LocationTerms(random.Next(2), 5 * Cost(), Cost(), basis == CostBasis.Echelon ? Cost() : 0), stores, basis);

            var result = LowerBounds.Compute(network);

            Assert.InRange(result.Bounds["lagrangian"], 0, result.Bounds["inducedPenalty"]);
            Assert.InRange(result.LowerBound!.Value, 0, 1_000);
            Assert.True(result.StartingPolicies[0].Covers(network));
        }
    }

    [Fact]
    public void The_thread_count_changes_nothing()
    {
        var network = new ReferenceNetwork("retail-50").Network;

        var (one, four) = (LowerBounds.Compute(network), LowerBounds.Compute(network, 4));

        Assert.Equal(one.Bounds, four.Bounds);
        Assert.Equal(one.StartingPolicies, four.StartingPolicies);
    }

    [Fact]
    public void It_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => LowerBounds.Compute(new Network(Warehouse, [Busy]), 1, new CancellationToken(true)));

    private static double BoundOf(Network network) => LowerBounds.Compute(network).LowerBound!.Value;

    /// <summary>Volumes reach the hundreds, where the shares are chosen in lots.</summary>
    private static Network RandomNetwork(int seed)
    {
        var random = new Random(seed);
        var (volume, basis) = (Math.Pow(10, 2.5 * random.NextDouble()), seed % 2 == 0 ? CostBasis.Local : CostBasis.Echelon);
        var stores = Enumerable.Range(0, random.Next(1, 12)).Select(number => new Store(
            $"S{number}",
            new LocationTerms(random.Next(3), volume * random.Next(8), 0.5 + 2 * random.NextDouble(), 10),
            new NormalDemand(volume * (0.5 + random.NextDouble()), volume * random.NextDouble())));
        return new Network(new LocationTerms(random.Next(4), volume * random.Next(30), 1, 5 * (seed % 2)), stores, basis, random.Next(3) / 2.0);
    }
}
