using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class SeasonSimulatorTests
{
    private static readonly Season NoTrading = Usual.WithBoth(product => product with { SecondCost = 1000, ReturnPrice = null });

    [Fact]
    public void A_certain_season_is_counted_exactly()
    {
        var season = NoTrading.WithBoth(product => product with { Sd = 0 });

        var outcome = SeasonSimulator.FromFirstOrder(season, new ProductPair(1200, 1000), runs: 10);

        const double Profit = 1000 * 100 + 1200 * 70 - 300 * 10 - 1200 * 60 - 1000 * 40;
        Assert.Equal(new SeasonOutcome(10, new(Profit, 0), new(Profit, Profit, Profit, Profit, Profit), 0, new(1, 0.8), 200, default), outcome);
    }

    [Fact]
    public void The_range_and_the_risk_match_the_normal_when_profit_is_linear_in_demand()
    {
        // Premium stock that never runs out: each sale earns 100 - 30, and each unit loses 60 - 30.
        var season = NoTrading.With(standard: NoTrading.Standard with { Mean = 0, Sd = 0 });
        var profit = new Normal(70 * 1000 - 30 * 2000, 70 * 220);

        var outcome = SeasonSimulator.FromSecondOrder(season, season.From(new(2000, 0)));

        Assert.Equal(profit.CumulativeDistribution(0), outcome.ChanceOfLoss, 0.005);
        Assert.Equal(profit.InverseCumulativeDistribution(0.05), outcome.ProfitRange.P5, 350.0);
        Assert.Equal(profit.InverseCumulativeDistribution(0.25), outcome.ProfitRange.P25, 350.0);
        Assert.Equal(profit.Mean, outcome.ProfitRange.Median, 350.0);
        Assert.Equal(profit.InverseCumulativeDistribution(0.75), outcome.ProfitRange.P75, 350.0);
        Assert.Equal(profit.InverseCumulativeDistribution(0.95), outcome.ProfitRange.P95, 350.0);
        Assert.Equal(1000, outcome.UnitsLeftOver.Premium, 3.0);
        Assert.Equal(1, outcome.FillRate.Standard);
    }

    [Fact]
    public void The_seed_alone_decides_the_outcome()
    {
        SeasonOutcome Run(int seed) => SeasonSimulator.FromFirstOrder(Usual, new ProductPair(1100, 1480), seed, runs: 100);

        Assert.Equal(Run(7), Run(7));
        Assert.NotEqual(Run(7), Run(8));
    }

    [Fact]
    public void A_simulation_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => SeasonSimulator.FromFirstOrder(Usual, new ProductPair(1, 1), cancellation: new CancellationToken(canceled: true)));
}
