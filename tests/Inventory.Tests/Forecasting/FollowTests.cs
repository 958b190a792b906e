using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class FollowTests
{
    private readonly Random random = new(3);

    [Fact]
    public void Without_sales_the_prior_stands()
    {
        var prior = Prior(new PoissonDemand(5));
        Assert.Same(prior, Forecaster.Follow(prior, Product()).Network);
    }

    [Theory]
    [InlineData(0.2, 0.2)]
    [InlineData(20, 20)]
    [InlineData(3, 15)]
    [InlineData(500, 40_000)]
    public void A_year_of_noise_changes_nothing(double mean, double variance)
    {
        var prior = Prior([.. Enumerable.Repeat(DemandShape.For(mean, variance), 5)]);
        double Rate(int _) => variance > mean ? Gamma.Sample(random, mean * mean / (variance - mean), mean / (variance - mean)) : mean;
        var changed = Enumerable.Range(0, 100).Count(_ => Forecaster.Follow(prior, Product([.. prior.Stores.Select(_ => Draw(random, 52, Rate))])).Network != prior);
        Assert.InRange(changed, 0, 2);
    }

    [Fact]
    public void Two_outliers_change_nothing()
    {
        var prior = Prior(new PoissonDemand(20));
        Assert.Same(prior, Forecaster.Follow(prior, Product([20.0, 21, 900, 800, 19])).Network);
    }

    [Fact]
    public void An_outlier_is_not_taken_for_a_level_when_ordinary_high_ones_follow()
    {
        var prior = Prior(new PoissonDemand(20));
        Assert.InRange(Forecaster.Follow(prior, Product([20.0, 900, 36, 34, 35, 35])).Mean(), 30, 45);
    }

    [Theory]
    [InlineData(20, 40, 4)]
    [InlineData(20, 8, 5)]
    [InlineData(20, 0, 4)]
    [InlineData(0, 10, 4)]
    [InlineData(1000, 1200, 4)]
    public void A_lasting_change_is_followed_within_a_few_periods_in_that_store_alone(double before, double after, int periods)
    {
        var prior = Prior(new PoissonDemand(before), new PoissonDemand(30));
        var forecast = Forecaster.Follow(prior, Product(Draw(random, 20 + periods, week => week < 20 ? before : after), Draw(random, 20 + periods, _ => 30)));
        Assert.Equal(after, forecast.Mean(), tolerance: 1.5 * Math.Sqrt(after));
        Assert.Same(prior.Stores[1], forecast.Network!.Stores[1]);
    }

    [Fact]
    public void A_change_too_small_for_one_store_is_seen_in_the_total()
    {
        var prior = Prior([.. Enumerable.Repeat(new PoissonDemand(4), 40)]);
        var network = Forecaster.Follow(prior, Product([.. prior.Stores.Select(_ => Draw(random, 5, _ => 5.2))])).Network!;
        Assert.All(network.Stores, store => Assert.Equal(5.2, store.Demand.Mean, tolerance: 0.4));
    }

    [Fact]
    public void A_second_change_is_followed_and_a_return_restores_the_prior()
    {
        var prior = Prior(new NormalDemand(50, 5));
        Assert.Equal(200, Forecaster.Follow(prior, Product([.. Repeat(100, 10), .. Repeat(200, 4)])).Mean(), tolerance: 1);
        Assert.Equal(50, Forecaster.Follow(prior, Product([.. Repeat(0, 10), .. Repeat(50, 4)])).Mean(), tolerance: 1);
        Assert.Same(prior, Forecaster.Follow(prior, Product([.. Repeat(100, 10), .. Repeat(50, 4)])).Network);
    }

    [Fact]
    public void Gaps_and_empty_shelves_are_no_evidence()
    {
        var prior = Prior(new PoissonDemand(20));
        Assert.Equal(45, Forecaster.Follow(prior, Product([45, double.NaN, 45, double.NaN, double.NaN, 45])).Mean(), tolerance: 0.01);
        Assert.Same(prior, Forecaster.Follow(prior, new ProductSales("P", [new StoreSales("S0", Repeat(0, 9), Enumerable.Repeat(true, 9).ToArray())])).Network);
    }

    private static Network Prior(params DemandDistribution[] demands) =>
        new(Warehouse, demands.Select((demand, i) => new Store($"S{i}", StoreTerms, demand)));
}
