using System.Numerics;
using CsCheck;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Simulation;

public class WideSimulatorTests
{
    private const int Periods = 150;

    // Costs are whole numbers, so that sums are exact in any order and agreement can be to the last bit.
    [Theory]
    [InlineData(1, false, false)]
    [InlineData(1, true, false)]
    [InlineData(1, false, true)]
    [InlineData(1, true, true)]
    [InlineData(9_973, false, false)]
    [InlineData(300_007, false, false)]
    [InlineData(300_007, true, true)]
    public void Agrees_exactly_with_the_plain_simulator_on_the_same_demand(int volume, bool packs, bool lostSales)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var (network, policy) = RandomCase(new Random(seed), volume, packs, lostSales);
            if (seed >= 20)
                (network, policy) = OfAnotherKind(new Random(seed), network, policy);
            var demand = Draw(network, seed);
            var (search, detailed) = (Run(network, policy, demand, detailed: false), Run(network, policy, demand, detailed: true));
            for (var lane = seed % 2; lane < Vector<int>.Count; lane += 2)
            {
                var plain = new PlainSimulator(network, policy);
                var cost = Lane(demand, network, lane).Sum(plain.Period);
                Assert.Equal(cost, Costs(network, search)[lane]);
                Assert.Equal(cost, Costs(network, detailed)[lane]);
                Assert.Equal(plain.WarehouseStock, detailed[0, Measure.Detail, lane]);
                Assert.Equal(plain.Unserved, Enumerable.Range(1, network.Stores.Count).Sum(store => detailed[store, Measure.Detail, lane]));
            }
        }
    }

    [Theory]
    [InlineData(Rationing.Proportional)]
    [InlineData(Rationing.ByNeed)]
    [InlineData(Rationing.Marginal)]
    public void Agrees_exactly_with_a_replay_of_the_same_demand(Rationing rationing)
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var (network, policy) = RandomCase(new Random(seed), volume: seed % 5 == 0 ? 300_007 : 1, packs: seed % 2 == 0, lostSales: seed % 3 == 0);
            policy = new Policy(policy.Warehouse, policy.Stores, rationing);
            var demand = Draw(network, seed);
            var replay = Replay.AtOrderUpToLevels(network, policy);

            var outcomes = Lane(demand, network, 1).Select(units => replay.Step(network, policy, units)).ToList();

            Assert.Equal(outcomes.Sum(outcome => outcome.Cost.Total), Costs(network, Run(network, policy, demand, detailed: false))[1]);
            Assert.All(outcomes, outcome => Assert.True(outcome.WarehouseOnHand >= 0 && outcome.Orders.Shipments.Min() >= 0));
        }
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Order_days_and_uneven_deliveries_agree_exactly_with_the_plain_simulator_and_a_replay(bool packs, bool lostSales)
    {
        for (var seed = 0; seed < 90; seed++)
        {
            var random = new Random(seed);
            var (network, policy) = RandomCase(random, volume: seed % 7 == 0 ? 9_973 : 1, packs, lostSales);
            if (seed % 2 == 0)
                (network, policy) = OfAnotherKind(random, network, policy);
            network = WithTiming(random, network, isRandom: seed % 3 > 0, hasParts: seed % 3 == 2);
            var (demand, lane) = (Draw(network, seed), seed % Vector<int>.Count);
            var delays = new WideRandom(RandomStream.ForPricing(1), firstRun: lane);
            var replay = Replay.AtOrderUpToLevels(network, policy, delays);
            var plain = new PlainSimulator(network, policy)
            {
                DrawLeadTime = (location, period) => delays.LeadTime(network.TermsAt(location), location, period)[0],
                EarlyDemand = (location, period, units) =>
                    delays.EarlyDemand(new Vector<int>(units), network.TermsAt(location).LeadTimePart, location, period)[0],
            };

            var cost = Lane(demand, network, lane).Sum(plain.Period);

            var detailed = Run(network, policy, demand, detailed: true);
            Assert.Equal(cost, Costs(network, detailed)[lane]);
            Assert.Equal(cost, Costs(network, Run(network, policy, demand, detailed: false))[lane]);
            Assert.Equal(
                plain.Unserved,
                Enumerable.Range(1, network.Stores.Count).Sum(store => detailed[store, Measure.Detail, lane]));

            // A replay decides before it knows whether today's purchase comes at once, so it does not count on that.
            if (network.Warehouse is not { HasRandomLeadTime: true, ShortestLeadTime: 0 })
                Assert.Equal(cost, Lane(demand, network, lane).Sum(units => replay.Step(network, policy, units).Cost.Total));
        }
    }

    [Fact]
    public void Multiplies_by_a_fraction_exactly_at_every_size()
    {
        var anySize = Gen.Int[1, 31].SelectMany(bits => Gen.Int[1, (int)((1L << bits) - 1)]);
        anySize.SelectMany(wanted => Gen.Select(Gen.Const(wanted), Gen.Int[0, wanted], Gen.Int[0, wanted])).Sample(
            (wanted, shipped, asked) =>
                WideFraction.Share(new Vector<int>(shipped), new Vector<int>(wanted)).Of(new Vector<int>(asked))[0] == (long)shipped * asked / wanted
                && WideFraction.WholePacks(new Vector<int>(wanted), Math.Max(1, asked % 1000))[0] == wanted - wanted % Math.Max(1, asked % 1000),
            seed: "0N0XIzNsQ0O2",
            iter: 200_000,
            threads: 1);
    }

    [Theory]
    [InlineData(Rationing.Proportional)]
    [InlineData(Rationing.ByNeed)]
    [InlineData(Rationing.Marginal)]
    public void Allocates_nothing_for_an_evaluation(Rationing rationing)
    {
        var reference = new ReferenceNetwork("retail-10");
        var workload = new SimulatorWorkload(reference.Network, new Policy(reference.BestPolicy.Warehouse, reference.BestPolicy.Stores, rationing));

        // The least of several, since the runtime's own work on the thread is counted too.
        var allocated = Enumerable.Range(0, 10).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            workload.Run();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, allocated);
    }

    private static (Network, Policy) RandomCase(Random random, int volume, bool packs, bool lostSales)
    {
        var basis = lostSales || random.Next(2) == 0 ? CostBasis.Local : CostBasis.Echelon;
        LocationTerms Terms(bool backorders) => new(random.Next(5), random.Next(30), random.Next(4), backorders ? random.Next(10) : 0)
        {
            CasePack = packs ? 1 + random.Next(6 * volume) : 1,
            MinimumOrder = packs ? random.Next(10 * volume) : 0,
        };
        (int, int) Pair(int scale)
        {
            var reorderPoint = random.Next(-5 * volume, scale * volume);
            return (reorderPoint, reorderPoint + 1 + random.Next(scale * volume));
        }

        var stores = Enumerable.Range(0, random.Next(1, 6))
            .Select(i => new Store($"S{i}", Terms(true), new NormalDemand(volume * random.Next(10), Math.Min(500, volume * random.Next(6)))));
        var network = new Network(Terms(basis == CostBasis.Echelon), stores, basis, lostSales: lostSales);
        return (network, Build.Policy(network, [Pair(30 * network.Stores.Count), .. network.Stores.Select(_ => Pair(25))]));
    }

    /// <summary>With caps on most locations, and direct supply or marginal rationing.</summary>
    private static (Network, Policy) OfAnotherKind(Random random, Network network, Policy policy)
    {
        var levels = policy.ByLocation(network);
        for (var location = 0; location < levels.Length; location++)
        {
            var terms = network.TermsAt(location);
            var mean = (int)network.MeanDemandAt(location);
            var least = terms.OrderFor(network.LostSales ? 1 : mean + 2);
            levels[location] = levels[location] with
            {
                MaximumOrder = random.Next(3) == 0 ? null : least + random.Next(mean + 2),
            };
        }
        if (random.Next(3) == 0)
            network = new Network(LocationTerms.NoWarehouse, network.Stores, lostSales: network.LostSales);
        return (network, Policy.FromLocations(network, levels, random.Next(4) == 0 ? Rationing.Proportional : Rationing.Marginal));
    }

    /// <summary>With parts of a period, stock in transit is booked to different periods, so there it is made free.</summary>
    private static Network WithTiming(Random random, Network network, bool isRandom, bool hasParts)
    {
        var timed = network.WithTerms((terms, location) => terms with
        {
            OrderDays = random.Next(2) == 0 ? new OrderDays(5, [random.Next(5), random.Next(5)]) : null,
            LeadTimes = isRandom && random.Next(3) > 0
                ? LeadTimeDistribution.FromSpread(1 + random.Next(4), 2 * random.NextDouble())
                : null,
            LeadTimePart = hasParts && location > 0 ? random.Next(7) / 7.0 : 0,
        });
        return hasParts && timed.HasWarehouse
            ? new Network(
                timed.Warehouse with { HoldingCost = 0, BackorderCost = 0 }, timed.Stores, lostSales: timed.LostSales)
            : timed;
    }

    private static Vector<int>[] Draw(Network network, int seed)
    {
        var demand = new Vector<int>[Periods * network.Stores.Count];
        new DemandSampler(network).Draw(RandomStream.ForPricing(seed), 0, 0, demand);
        return demand;
    }

    private static IEnumerable<int[]> Lane(Vector<int>[] demand, Network network, int lane) => demand.Select(runs => runs[lane]).Chunk(network.Stores.Count);

    private static Tally Run(Network network, Policy policy, Vector<int>[] demand, bool detailed)
    {
        var simulator = new WideSimulator(network, policy.Rationing, detailed);
        simulator.UseRuns(RandomStream.ForPricing(1), firstRun: 0);
        simulator.Start(policy.ByLocation(network));
        simulator.Advance(demand.AsSpan(0, 7 * network.Stores.Count));
        simulator.Advance(demand.AsSpan(7 * network.Stores.Count));
        return simulator.Tally;
    }

    private static double[] Costs(Network network, Tally tally)
    {
        var costs = new double[Vector<int>.Count];
        new CostRates(network).Price(tally, periods: 1, costs);
        return costs;
    }
}
