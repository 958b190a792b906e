using CsCheck;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Tests.Bounds;
using SupplyChain.Inventory.Tests.Exact;

namespace SupplyChain.Inventory.Tests.Demand;

public class DemandSumsTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(7, 33, 39)]
    [InlineData(33, 7, 5)]
    [InlineData(3, 4, 12)]
    [InlineData(2000, 3000, 4999)]
    [InlineData(3000, 2000, 1500)]
    [InlineData(1024, 1024, 2100)]
    public void A_convolution_is_the_sum_of_its_products(int firstLength, int secondLength, int terms)
    {
        var random = new Random(firstLength);
        double[] Draw(int length) => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.3)];
        var (first, second, result) = (Draw(firstLength), Draw(secondLength), Draw(terms));

        Convolution.Fill(result, first, second);

        for (var k = 0; k < terms; k++)
            Assert.Equal(first.Select((value, i) => k - i >= 0 && k - i < secondLength ? value * second[k - i] : 0).Sum(), result[k], 1e-9);
    }

    [Theory]
    [InlineData(0.4, 7)]
    [InlineData(30, 0)]
    [InlineData(50_000, 5)]
    public void Poisson_demand_over_several_periods_is_Poisson(double mean, int periods)
    {
        var sum = new PoissonDemand(mean).Table.Over(periods);

        var expected = new PoissonDemand(mean * periods).Table;
        for (var units = expected.Least; units <= expected.Most; units++)
            Assert.Equal(expected[units], sum[units], 1e-8);
    }

    [Fact]
    public void The_total_of_correlated_stores_matches_a_list_of_the_outcomes() => TinyNetworks.Check(100, network =>
    {
        var total = DemandSums.Total([.. network.Stores.Select(store => store.Demand.Table)], network.Correlation);

        foreach (var (units, probability) in new PeriodModel(network).TotalDemand)
            Assert.Equal(probability, total[units], 1e-9);
    });

    [Fact]
    public void Counting_in_lots_keeps_the_mean() => Gen.Select(Gen.Double[0, 5_000], Gen.Int[1, 300]).Sample(
        (mean, lot) =>
        {
            var table = new PoissonDemand(mean).Table;
            Assert.Equal(table.Mean, table.InLots(lot).Mean * lot, 1e-5);
        },
        seed: "0000000000a1",
        threads: 1);
}
