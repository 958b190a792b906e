using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Tests.SingleLocation;

public class CycleSearchTests
{
    private const int Reach = 45;

    [Fact]
    public void Both_searches_find_the_cheapest_of_all_pairs()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var (search, costs) = Location(new Random(seed));
            var cheapest = CheapestPair(search, costs, LevelRanges.All);

            foreach (var optimum in new[] { search.Solve(costs), search.Solve(costs, guess: 500), new ZhengFedergruen(costs, search.Renewal, search.OrderCost).Solve() })
            {
                Assert.Equal(cheapest, optimum.Cost, 1e-6);
                Assert.Equal(cheapest, CheapestPair(search, costs, LevelRanges.Exactly(optimum.Levels)), 1e-6);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-7)]
    [InlineData(40)]
    [InlineData(900)]
    public void A_long_cycle_has_the_same_optimum_from_any_guess(int offBy)
    {
        var demand = new NegativeBinomialDemand(400, 150).Table;
        var (search, costs) = (new CycleSearch(demand, 600, 100_000), CostCurve.OfStock(0.2, 3, demand));
        var known = new ZhengFedergruen(costs, search.Renewal, search.OrderCost).Solve();

        var optimum = search.Solve(costs, known.Levels.OrderUpTo + offBy);

        Assert.InRange(known.Levels.OrderUpTo - known.Levels.ReorderPoint, 1_100, 2_000);
        Assert.Equal(known.Cost, optimum.Cost, 1e-6);
    }

    [Fact]
    public void Within_ranges_the_cheapest_allowed_pair_is_found()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var (search, costs) = Location(random);
            var (reorderPoint, orderUpTo) = (random.Next(-8, 14), random.Next(-4, 24));
            var ranges = new LevelRanges(reorderPoint, reorderPoint + random.Next(3) * 5, orderUpTo, orderUpTo + random.Next(3) * 8);
            if (ranges.IsEmpty)
                continue;

            var optimum = RangeSearch.Solve(search, costs, ranges, search.Solve(costs));

            Assert.Equal(CheapestPair(search, costs, ranges), optimum.Cost, 1e-6);
            Assert.Equal(optimum.Levels, ranges.Nearest(optimum.Levels));
        }
    }

    [Fact]
    public void Costs_with_several_dips_are_bounded_below_the_best_of_any_policy()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var (search, _) = Location(random);
            var costs = new CostCurve(0, [.. Enumerable.Range(0, 20).Select(_ => 12 * random.NextDouble())], -3, 3);

            var bound = search.Solve(costs).Cost;

            Assert.True(NoCycleBeats(search, costs, bound - 1e-7), $"Seed {seed}");
            Assert.True(search.OrderCost == 0 || bound > costs[costs.Cheapest()], $"Seed {seed}");
        }
    }

    [Fact]
    public void A_cycle_too_wide_to_tabulate_gets_a_lower_bound()
    {
        var demand = new PoissonDemand(20).Table;
        var costs = CostCurve.OfStock(0.01, 5, demand);

        var (exact, cut) = (new CycleSearch(demand, 500, 10_000).Solve(costs), new CycleSearch(demand, 500, 1_000).Solve(costs));

        Assert.True(exact.Levels.OrderUpTo > 1_000);
        Assert.InRange(cut.Cost, exact.Cost / 2, exact.Cost);
    }

    [Theory]
    [InlineData(10_000, 0, 30_000)]
    [InlineData(10_000, 100, 30_000)]
    [InlineData(5_000, 4_000, 20_000)]
    [InlineData(3_000, 500, 60_000)]
    public void At_high_volume_a_cycle_bounded_in_lots_loses_little(double mean, double sd, double orderCost)
    {
        var demand = new NormalDemand(mean, sd).Table;
        var costs = CostCurve.OfStock(0.1, 3, demand.Over(2));

        var (exact, inLots) = (new CycleSearch(demand, orderCost, 1 << 20).Solve(costs), new CycleSearch(demand, orderCost, 16_384).Solve(costs));

        Assert.True(exact.Levels.OrderUpTo - exact.Levels.ReorderPoint > 2 * 16_384);
        Assert.InRange(inLots.Cost, 0.995 * exact.Cost, exact.Cost);
    }

    [Fact]
    public void A_wide_cycle_solved_by_FFT_agrees_with_Zheng_and_Federgruen()
    {
        var demand = new NegativeBinomialDemand(600, 300).Table;
        var costs = CostCurve.OfStock(0.1, 3, demand.Over(2));
        var search = new CycleSearch(demand, 400, TableSizes.WidestCycle);

        var (expected, actual) = (new ZhengFedergruen(costs, search.Renewal, 400).Solve(), search.Solve(costs));

        Assert.Equal(expected.Levels, actual.Levels);
        Assert.Equal(expected.Cost, actual.Cost, 1e-6);
    }

    private static (CycleSearch Search, CostCurve Costs) Location(Random random)
    {
        double[] weights = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Next(2) * random.NextDouble()), 0.3];
        var demand = DemandTable.FromWeights(0, weights);
        var costs = CostCurve.OfStock(0.5 + random.NextDouble(), 1 + 8 * random.NextDouble(), demand.Over(random.Next(1, 4)));
        return (new CycleSearch(demand, 8 * random.Next(4), 1_000), costs);
    }

    private static double CheapestPair(CycleSearch search, CostCurve costs, LevelRanges ranges)
    {
        var cheapest = double.PositiveInfinity;
        for (var s = Math.Max(-Reach, ranges.LowestReorderPoint); s <= Math.Min(Reach, ranges.HighestReorderPoint); s++)
        {
            var cycleCosts = UntilOrder(search.Demand, s, position => costs[position], value => value);
            var cyclePeriods = UntilOrder(search.Demand, s, _ => 1, value => value);
            foreach (var level in cycleCosts.Keys.Where(level => level >= ranges.LowestOrderUpTo && level <= ranges.HighestOrderUpTo))
                cheapest = Math.Min(cheapest, (search.OrderCost + cycleCosts[level]) / cyclePeriods[level]);
        }
        return cheapest;
    }

    /// <summary>Optimal stopping: a cycle may end at any position, and does wherever going on would cost more than the trial.</summary>
    private static bool NoCycleBeats(CycleSearch search, CostCurve costs, double trial) =>
        UntilOrder(search.Demand, -Reach, position => costs[position] - trial, value => Math.Min(0, value)).Values.Min() + search.OrderCost >= 0;

    /// <summary>What is gathered from each position until the next order, by recursion on the first period that has any demand.</summary>
    private static Dictionary<int, double> UntilOrder(DemandTable demand, int reorderPoint, Func<int, double> rate, Func<double, double> kept)
    {
        var sums = new Dictionary<int, double>();
        for (var position = reorderPoint + 1; position <= Reach; position++)
        {
            var later = Enumerable.Range(1, demand.Most).Sum(units => demand[units] * sums.GetValueOrDefault(position - units));
            sums[position] = kept((rate(position) + later) / (1 - demand[0]));
        }
        return sums;
    }
}
