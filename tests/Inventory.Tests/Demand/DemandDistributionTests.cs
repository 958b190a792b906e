using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.Tests.Demand;

public class DemandDistributionTests
{
    [Theory]
    [InlineData(0.001)]
    [InlineData(1)]
    [InlineData(37.5)]
    [InlineData(1e6)]
    public void A_poisson_table_has_the_closed_form_probabilities(double mean) =>
        AssertProbabilities(new PoissonDemand(mean), units => Math.Exp(Poisson.PMFLn(mean, units)));

    [Theory]
    [InlineData(0.05, 0.9)]
    [InlineData(1.98, 2.26)]
    [InlineData(40, 6.4)]
    [InlineData(5_000, 7_000)]
    public void A_negative_binomial_table_has_the_closed_form_probabilities(double mean, double sd)
    {
        var success = mean / (sd * sd);
        AssertProbabilities(new NegativeBinomialDemand(mean, sd), units => Math.Exp(NegativeBinomial.PMFLn(mean * success / (1 - success), success, units)));
    }

    [Fact]
    public void A_normal_with_a_wide_spread_counts_everything_below_zero_as_zero()
    {
        var table = new NormalDemand(5, 5).Table;

        Assert.Equal(0, table.Least);
        Assert.Equal(0.184060, table[0], 1e-6);
        Assert.Equal(0.079656, table[5], 1e-6);
    }

    [Fact]
    public void Demand_may_be_constant_or_nothing()
    {
        Assert.Equal((7, 7), (new NormalDemand(7.2, 0).Table.Least, new NormalDemand(7.2, 0).Table.Most));
        Assert.Equal(0, new PoissonDemand(0).Table.Most);
        Assert.Equal(2, new TableDemand([0, 0, 1, 0]).Mean);
    }

    [Fact]
    public void Values_out_of_range_are_refused_by_name()
    {
        static void Refused(string place, string cause, Func<DemandDistribution> make)
        {
            var refusal = Assert.Throws<InvalidInputException>(make);
            Assert.Equal(place, refusal.Place);
            Assert.Contains(cause, refusal.Cause);
        }

        Refused("mean", "must not be negative", () => new PoissonDemand(-1));
        Refused("sd", "finite", () => new NormalDemand(1, double.NaN));
        Refused("sd", "larger units", () => new NormalDemand(1e6, 1e6));
        Refused("sd", "square root of the mean", () => new NegativeBinomialDemand(9, 3));
        Refused("sd", "larger units", () => new NegativeBinomialDemand(1e-6, 10));
        Refused("probabilities", "sum to 0.9", () => new TableDemand([0.5, 0.4]));
        Refused("probabilities", "sum to 0", () => new TableDemand([]));
        Refused("probabilities[1]", "from 0 to 1", () => new TableDemand([1, -0.5, 0.5]));
    }

    private static void AssertProbabilities(DemandDistribution demand, Func<int, double> expected)
    {
        var table = demand.Table;
        for (var units = table.Least; units <= table.Most; units++)
            Assert.Equal(1, table[units] / expected(units), 1e-6);
        Assert.Equal(1, table.Mean / demand.Mean, 1e-5);
        Assert.Equal(1, table.Sd / demand.Sd, 1e-5);
        Assert.True(table.Probabilities.Length <= demand.Width);
    }
}
