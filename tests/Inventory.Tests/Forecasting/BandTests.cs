using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class BandTests
{
    private const int Weeks = 110, Holdout = 24;

    private readonly Random random = new(21);

    [Theory]
    [InlineData(0.4, 0, false)]
    [InlineData(6, 0, false)]
    [InlineData(200, 0.08, false)]
    [InlineData(40, 0.02, true)]
    public void It_holds_four_in_five_one_and_four_periods_ahead(double level, double wander, bool promoted)
    {
        var history = Weekly(Enumerable.Range(0, 25).Select(_ => AnyProduct(level, wander, promoted)).ToList());
        var tallies = AccuracyTally.NearAndFar();
        foreach (var past in Past.BeforeEachReplanning(history, new BacktestOptions(Holdout) { ReplanEvery = 2 }, default))
        {
            foreach (var (tally, product) in history.Products.SelectMany(_ => tallies, (product, tally) => (tally, product)))
                tally.Add(past.Forecast(product, Terms(product)), past.Known, product);
        }
        Assert.All(AccuracyTally.Sum([tallies]), ahead => Assert.InRange(ahead.Coverage, 0.75, 0.85));
    }

    [Fact]
    public void It_widens_with_the_horizon_as_fast_as_the_level_wanders_whatever_the_lead_times()
    {
        double Widening(double wander)
        {
            var history = Weekly(Enumerable.Range(0, 10).Select(_ => AnyProduct(300, wander, promoted: false)).ToList());
            var path = Fit(history).Path(8, "S0");
            Assert.Equal(path, Forecaster.Predict(history, history.Products[0], SalesPatterns.Learn(history)).Path(8, "S0"));
            return (path[7].High - path[7].Low) / path[7].Mean / ((path[0].High - path[0].Low) / path[0].Mean);
        }

        Assert.InRange(Widening(0), 1.01, 1.25);
        Assert.InRange(Widening(0.1), 1.6, 3.2);
    }

    [Theory]
    [InlineData(0.7, 0.7)]
    [InlineData(4, 4)]
    [InlineData(3, 12)]
    [InlineData(15, 90)]
    public void Quantiles_of_counts_are_within_a_half_of_the_distributions_own(double mean, double variance)
    {
        IDiscreteDistribution exact = variance > mean
            ? new NegativeBinomial(mean * mean / (variance - mean), mean / variance)
            : new Poisson(mean);
        foreach (var chance in new[] { 0.1, 0.5, 0.9 })
        {
            var count = Enumerable.Range(0, 100).First(units => exact.CumulativeDistribution(units) >= chance);
            Assert.Equal(count, new CountDistribution(mean, variance).Quantile(chance), 0.5);
        }
    }

    private ProductSales AnyProduct(double level, double wander, bool promoted)
    {
        var offers = Series(Weeks, _ => promoted && random.Next(6) == 0 ? 1 : 0);
        var means = Series(Weeks, week => (level *= LogNormal.Sample(random, 0, wander + 1e-9)) * Lift(offers[week]));
        var product = Product(Draw(random, Weeks, week => means[week]), Draw(random, Weeks, week => means[week] / 2));
        return promoted ? product.With("promotion", offers) : product;

        double Lift(double offer) => offer > 0 ? 3 * LogNormal.Sample(random, 0, 0.25) : 1;
    }
}
