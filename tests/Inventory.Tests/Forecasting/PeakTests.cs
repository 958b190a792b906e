using System.Text.Json;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class PeakTests
{
    private const int Covered = 4;

    private readonly Random random = new(5);

    [Fact]
    public void A_peak_widens_the_spread_only_as_far_as_it_lifts_products_unevenly()
    {
        double Power(double unevenness) => SalesPatterns.Learn(Assortment(156, unevenness)).PeakPower;
        Assert.InRange(Power(0), 0, 0.5);
        Assert.InRange(Power(0.25), 1, 1.5);
        Assert.InRange(Power(0.5), 2, 4);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.3)]
    public void The_spread_matches_the_error_in_a_coming_peak(double unevenness)
    {
        const int Known = 104 + 42;
        var history = Assortment(Known + Covered, unevenness);
        var past = history.Before(history.Periods.Count - Covered);
        var patterns = SalesPatterns.Learn(past);
        var scores = past.Products.Zip(history.Products, (product, whole) =>
            Forecaster.Fit(past, product, Terms(product, 0, Covered - 1), patterns).Score(whole.Stores[0].Units[Known..].ToArray()));
        Assert.InRange(scores.RootMeanSquare(), 0.7, 1.4);
    }

    [Fact]
    public void A_peak_that_is_still_in_doubt_raises_the_spread_more_than_the_mean()
    {
        // The other weeks have repeated only roughly, and the peak has not come round again.
        var common = Enumerable.Range(0, 52 + 42).Select(week => Peak(week) * (1 + 0.15 * Math.Sin(2 * Math.PI * week / 13) + Normal.Sample(random, 0, 0.1))).ToList();
        var history = Weekly(Enumerable.Range(0, 30).Select(_ => Product(Draw(random, common.Count, week => 20 * common[week]))));
        var learned = SalesPatterns.Learn(history);
        Forecast With(SalesPatterns patterns) => Forecaster.Fit(history, history.Products[0], Terms(history.Products[0]), patterns);

        var (doubting, trusting) = (With(learned), With(learned with { PossibleSeasons = null }));

        Assert.Equal(trusting.Mean(), doubting.Mean(), tolerance: 0.01);
        Assert.InRange(doubting.Sd() / trusting.Sd(), 1.05, 2);
    }

    [Fact]
    public void Levels_around_a_short_peak_are_planned_for_less_spread_than_its_periods_have_on_average()
    {
        var products = Enumerable.Range(0, 8).Select(_ => Product(Draw(random, 152, week => week % 52 == 50 ? 200 : 50)));
        var forecast = Fit(Weekly(products.ToList()));
        var byPeriod = Enumerable.Range(1, 4).Average(ahead => Math.Pow(forecast.NetworkAt(ahead).Stores[0].Demand.Sd, 2));

        Assert.InRange(Math.Pow(forecast.Sd(), 2) / byPeriod, 0.2, 0.85);
    }

    [Fact]
    public void Patterns_that_were_stored_without_peak_figures_widen_by_the_square_of_the_season()
    {
        var patterns = JsonSerializer.Deserialize<SalesPatterns>(JsonSerializer.Serialize(new { Seasons = new[] { Repeat(1.5, 52) } }))!;
        var history = Weekly([Product(Repeat(30, 20))]);
        var model = new ProductModel(
            ProductDemand.From(history.Products[0], new SalesCalendar(history), ForecastOptions.Default),
            new SalesCalendar(history),
            patterns);
        Assert.Equal(2.25, model.Widening(model.CommonPeak(20, Covered)), tolerance: 1e-9);
    }

    /// <summary>Products whose sales double for six weeks a year, give or take a factor that each draws anew every year.</summary>
    private SalesHistory Assortment(int weeks, double unevenness) => Weekly(Enumerable.Range(0, 100).Select(_ =>
    {
        var lifts = Enumerable.Range(0, 3).Select(_ => LogNormal.Sample(random, -unevenness * unevenness / 2, unevenness)).ToList();
        return Product(Draw(random, weeks, week => Peak(week) > 1 ? 5 * Peak(week) * lifts[week / 52] : 5));
    }));

    private static double Peak(int week) => week % 52 is >= 42 and < 48 ? 2 : 1;
}
