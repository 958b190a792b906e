using System.Numerics;
using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Simulation;

public class DemandSamplerTests
{
    private static readonly LocationTerms Terms = new(0, 0, 1, 1);

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void Each_store_keeps_its_own_distribution_and_the_total_is_the_one_that_the_bounds_use(double correlation)
    {
        var network = Build.Network(Build.FreeWarehouse, (Terms, new NegativeBinomialDemand(3, 4)), (Terms, new NormalDemand(4, 4)), (Terms, new PoissonDemand(9)))
            .With(correlation);

        var drawn = Draw(network);

        var tables = network.Stores.Select(store => store.Demand.Table).ToArray();
        for (var store = 0; store < tables.Length; store++)
            AssertFollows(tables[store], drawn[store]);
        AssertFollows(DemandSums.Total(tables, correlation), [.. drawn[0].Select((units, i) => units + drawn[1][i] + drawn[2][i])]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void The_stores_have_the_stated_rank_correlation_and_periods_have_none(double correlation)
    {
        var drawn = Draw(Build.Network(Build.FreeWarehouse, (Terms, new NormalDemand(900, 100)), (Terms, new NegativeBinomialDemand(500, 600))).With(correlation));

        Assert.Equal(correlation, Correlation.Spearman(drawn[0], drawn[1]), 0.015);
        Assert.Equal(0, Correlation.Pearson(drawn[0][1..], drawn[0][..^1]), 0.015);
    }

    [Fact]
    public void A_run_gets_the_same_demand_in_any_lane_and_from_any_period()
    {
        var sampler = new DemandSampler(Build.Retail(3, seed: 1).With(correlation: 0.5));
        Vector<int>[] whole = new Vector<int>[200 * 3], part = new Vector<int>[100 * 3];

        sampler.Draw(RandomStream.ForSearch(1), firstRun: 0, firstPeriod: 0, whole);
        sampler.Draw(RandomStream.ForSearch(1), firstRun: 3, firstPeriod: 100, part);

        Assert.Equal(whole[300..].Select(runs => runs[3]), part.Select(runs => runs[0]));
    }

    [Fact]
    public void Pricing_never_sees_the_numbers_of_a_search()
    {
        static IEnumerable<ulong> Numbers(RandomStream stream) =>
            from run in Enumerable.Range(0, 16) from period in Enumerable.Range(0, 100) select stream.Branch(run).Branch(1).Bits(period);
        var seeds = Enumerable.Range(0, 4).ToList();

        var searched = from seed in seeds from stage in Enumerable.Range(0, 10) select RandomStream.ForSearch(seed).Branch(stage);

        Assert.Empty(seeds.Select(RandomStream.ForPricing).SelectMany(Numbers).Intersect(searched.SelectMany(Numbers)));
    }

    /// <summary>Kolmogorov and Smirnov's test, at the 0.1% level.</summary>
    private static void AssertFollows(DemandTable table, double[] drawn)
    {
        var counts = drawn.CountBy(units => (int)units).ToDictionary();
        var difference = 0.0;
        for (var units = 0; units <= table.Most; units++)
        {
            difference += table[units] - (double)counts.GetValueOrDefault(units) / drawn.Length;
            Assert.Equal(0, difference, 1.95 / Math.Sqrt(drawn.Length));
        }
    }

    private static double[][] Draw(Network network)
    {
        var stores = network.Stores.Count;
        var demand = new Vector<int>[20_000 * stores];
        new DemandSampler(network).Draw(RandomStream.ForPricing(1), 0, 0, demand);
        return
        [
            .. Enumerable.Range(0, stores).Select(store =>
                (from lane in Enumerable.Range(0, 4) from period in demand.Chunk(stores) select (double)period[store][lane]).ToArray()),
        ];
    }
}
