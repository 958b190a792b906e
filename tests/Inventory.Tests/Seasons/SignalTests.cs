using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class SignalTests
{
    private static readonly Season Correlated = Usual.With(correlation: 0.5);

    [Fact]
    public void Signals_follow_the_Kalman_rule_in_its_matrix_form() => ForRandom(300, (season, random) =>
    {
        var signals = Draw(random, leastSd: 5);
        var (premiumSd, standardSd) = season.Forecast.Sd;
        var shared = season.Correlation * premiumSd * standardSd;
        var mean = Vector<double>.Build.Dense([season.Premium.Mean, season.Standard.Mean]);
        var covariance = Matrix<double>.Build.Dense(2, 2, [premiumSd * premiumSd, shared, shared, standardSd * standardSd]);
        foreach (var (row, seen) in signals.SelectMany(signal => new[] { signal.Premium, signal.Standard }.Index()).Where(each => each.Item is not null))
        {
            var gain = covariance.Column(row) / (covariance[row, row] + seen!.Sd * seen.Sd);
            mean += gain * (seen.Estimate - mean[row]);
            covariance -= gain.OuterProduct(covariance.Row(row));
        }

        var forecast = season.Forecast.After(signals);

        Assert.Equal(mean[0], forecast.Mean.Premium, 1e-4);
        Assert.Equal(mean[1], forecast.Mean.Standard, 1e-4);
        Assert.Equal(covariance[0, 0], Math.Pow(forecast.Sd.Premium, 2), 1e-4);
        Assert.Equal(covariance[1, 1], Math.Pow(forecast.Sd.Standard, 2), 1e-4);
        Assert.Equal(covariance[0, 1], forecast.Correlation * forecast.Sd.Premium * forecast.Sd.Standard, 1e-4);
    });

    [Fact]
    public void Any_order_of_signals_gives_the_very_same_plan() => ForRandom(300, (season, random) =>
    {
        var signals = Draw(random, leastSd: -100);

        var (plan, shuffled) = (Plan(season, signals), Plan(season, [.. signals.OrderBy(_ => random.Next())]));

        Assert.True(double.IsFinite(plan.ExpectedProfit) && plan.FinalQuantity is { Premium: >= 0, Standard: >= 0 });
        Assert.Equal((plan.Forecast, plan.FinalQuantity, plan.ExpectedProfit), (shuffled.Forecast, shuffled.FinalQuantity, shuffled.ExpectedProfit));
        Assert.Equal(plan.Warnings, shuffled.Warnings);
    });

    [Fact]
    public void The_information_share_does_not_limit_what_signals_tell() =>
        Assert.Equal(Plan(Correlated.With(share: 1), Premium(1200, 50)).Forecast, Plan(Correlated.With(share: 0), Premium(1200, 50)).Forecast);

    [Fact]
    public void An_exact_signal_settles_its_product_and_conditions_the_other()
    {
        var forecast = Plan(Correlated, Premium(900, 10), Premium(1220, 0)).Forecast;

        Assert.Equal((1220, 0), (forecast.Mean.Premium, forecast.Sd.Premium));
        Assert.Equal(1500 + 0.5 * 320, forecast.Mean.Standard, 1e-9);
        Assert.Equal(320 * Math.Sqrt(0.75), forecast.Sd.Standard, 1e-9);
    }

    [Fact]
    public void Exact_signals_that_disagree_are_averaged_with_a_warning()
    {
        var plan = Plan(Usual, Premium(1100, 0), Premium(1300, 0));

        Assert.Equal(1200, plan.Forecast.Mean.Premium);
        Assert.Contains("disagree about premium", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void Exact_signals_hold_even_against_a_perfect_correlation() =>
        Assert.Equal(new ProductPair(1200, 1300), Plan(Usual.With(correlation: 1), new Signal(new(1200, 0), new(1300, 0))).FinalQuantity);

    [Fact]
    public void A_signal_far_from_the_forecast_is_used_and_questioned()
    {
        var plan = Plan(Usual, Premium(60, 10));

        Assert.InRange(plan.Forecast.Mean.Premium, 60, 63);
        Assert.Contains("for the whole season", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_mean_that_signals_push_below_0_returns_everything_and_no_more()
    {
        var plan = Plan(Usual.With(correlation: -0.99), Premium(3000, 0));

        Assert.True(plan.Forecast.Mean.Standard < 0);
        Assert.Equal(0, plan.FinalQuantity.Standard);
    }

    private static Signal Premium(double estimate, double sd) => new(premium: new(estimate, sd));

    private static SecondOrderPlan Plan(Season season, params Signal[] signals) => SeasonPlanner.SecondOrder(season, SeasonUpdate.FromSignals(signals, new(1100, 1480)));

    /// <param name="leastSd">Below 0, it makes some signals exact.</param>
    private static Signal[] Draw(PCG random, double leastSd)
    {
        return [.. Enumerable.Range(0, 1 + (int)random.Next(6)).Select(_ => random.Next(3) switch
        {
            0 => new Signal(premium: Estimate()),
            1 => new Signal(standard: Estimate()),
            _ => new Signal(Estimate(), Estimate()),
        })];

        DemandEstimate Estimate() => new(random.Between(0, 3000), Math.Max(0, random.Between(leastSd, 500)));
    }
}
