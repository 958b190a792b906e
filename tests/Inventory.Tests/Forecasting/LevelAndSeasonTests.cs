using System.Text.Json;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class LevelAndSeasonTests
{
    private readonly Random random = new(7);

    [Fact]
    public void Recent_periods_count_for_more() => Assert.InRange(Fit(Draw(random, 100, week => week < 88 ? 20 : 60)).Mean(), 50, 65);

    [Fact]
    public void A_trend_is_carried_into_the_periods_that_the_next_order_covers()
    {
        var forecast = Fit(Draw(random, 50, week => 100 + 10 * week));
        Assert.Equal(100 + 10 * 51.5, forecast.Mean(), tolerance: 25);
        Assert.InRange(forecast.Path(8)[7].Mean - forecast.Path(8)[0].Mean, 35, 80);
    }

    [Fact]
    public void A_product_has_its_own_season_once_that_has_repeated()
    {
        var path = Fit(Draw(random, 104 + 40, week => 100 * Peak(week))).Path(16);
        Assert.All(path, period => Assert.InRange(period.Mean / (100 * Peak(143 + period.PeriodsAhead)), 0.8, 1.2));
    }

    [Fact]
    public void The_network_has_the_mean_of_both_lead_times_and_one_period()
    {
        var forecast = Fit(Draw(random, 104 + 44, week => 100 * Peak(week)));
        Assert.Equal(forecast.Path(4).Average(period => period.Mean), forecast.Mean(), tolerance: 0.01);
        Assert.Equal(200, forecast.Mean(), tolerance: 25);
    }

    [Fact]
    public void A_product_that_sells_only_in_summer_is_expected_back()
    {
        var path = Fit(Draw(random, 156 + 14, week => week % 52 is >= 20 and < 36 ? 50 : 0)).Path(12);
        Assert.InRange(path[1].Mean, 0, 5);
        Assert.InRange(path[10].Mean, 35, 65);
    }

    [Fact]
    public void Sparse_products_share_a_decline_that_none_shows_alone()
    {
        var history = Weekly(Enumerable.Range(0, 400).Select(_ => Product(Draw(random, 45, week => 0.8 * Math.Pow(0.97, week)))));
        double Bias(SalesPatterns patterns) =>
            history.Products.Average(product => Forecaster.Fit(history, product, Terms(product), patterns).Mean()) / (0.8 * Math.Pow(0.97, 46.5)) - 1;
        Assert.InRange(Bias(SalesPatterns.Learn(history)), -0.15, Bias(SalesPatterns.None) / 2);
    }

    [Fact]
    public void In_a_peak_that_is_about_to_end_the_network_has_the_mean_that_the_store_needs() =>
        Assert.Equal(300, Fit(Draw(random, 104 + 48, week => 100 * Peak(week))).Mean(), tolerance: 35);

    [Fact]
    public void A_peak_seen_once_is_not_a_season()
    {
        var path = Fit(Draw(random, 104 + 40, week => week < 52 ? 100 * Peak(week) : 100)).Path(16);
        Assert.All(path, period => Assert.Equal(100, period.Mean, tolerance: 10));
    }

    [Theory]
    [InlineData(72, 3)]
    [InlineData(80, 100)]
    [InlineData(100, 3)]
    [InlineData(100, 100)]
    public void A_promotion_in_a_week_that_has_not_come_round_again_is_not_a_season(int weeks, double lift)
    {
        var path = Fit(Draw(random, weeks, week => week == weeks - 50 ? 1_000 * lift : 1_000)).Path(6);
        Assert.All(path, period => Assert.Equal(1_000, period.Mean, tolerance: 100));
    }

    [Fact]
    public void A_true_season_does_not_bring_back_an_outlier_in_full()
    {
        var path = Fit(Draw(random, 100, week => week == 50 ? 10_000 : 100 + 30 * Math.Sin(2 * Math.PI * week / 52))).Path(6);
        Assert.All(path, period => Assert.InRange(period.Mean, 60, 350));
    }

    [Fact]
    public void A_holiday_that_has_not_come_in_last_years_week_does_not_wipe_out_the_season()
    {
        // A mild wave, a holiday in week 30 of the first year only, and a busy week 37 that is still to come round.
        double[] units = [.. Enumerable.Range(0, 52 + 31).Select(week => (week == 30 ? 400 : week == 37 ? 200 : 100) + 25 * Math.Sin(2 * Math.PI * week / 13))];
        double FactorOfBusyWeek(int known)
        {
            var history = Weekly(Enumerable.Repeat(Product(units[..known]), 5));
            return SalesPatterns.Learn(history).SeasonAt(new SalesCalendar(history), 52 + 37);
        }

        Assert.InRange(FactorOfBusyWeek(52 + 30), 1.5, 2);
        Assert.InRange(FactorOfBusyWeek(52 + 31), 1.5, 2);
    }

    [Fact]
    public void Days_of_the_week_are_a_season()
    {
        var history = new SalesHistory([.. Enumerable.Range(0, 70).Select(day => $"{day}")], 365, [Product(Draw(random, 70, day => day % 7 == 5 ? 150 : 50))]);
        Assert.All(Fit(history).Path(14), day => Assert.InRange(day.Mean / (day.PeriodsAhead % 7 == 6 ? 150 : 50), 0.8, 1.2));
    }

    [Fact]
    public void A_new_product_takes_the_season_of_the_others_from_patterns_that_were_stored_on_another_calendar()
    {
        var others = Weekly(Enumerable.Range(0, 60).Select(_ => Product(Draw(random, 110, week => 2 * Peak(week)))));
        var patterns = JsonSerializer.Deserialize<SalesPatterns>(JsonSerializer.Serialize(SalesPatterns.Learn(others)))!;
        var launch = Weekly([Product(Repeat(10, 8))], firstWeek: 104 + 36);

        var path = Forecaster.Fit(launch, launch.Products[0], Terms(launch.Products[0]), patterns).Path(12);

        Assert.All(path, period => Assert.InRange(period.Mean / (10 * Peak(147 + period.PeriodsAhead)), 0.75, 1.25));
    }

    [Fact]
    public void Slow_stores_that_share_a_wandering_level_are_forecast_better_together_than_alone()
    {
        double together = 0, alone = 0;
        for (var product = 0; product < 10; product++)
        {
            var level = 3.0;
            var levels = Enumerable.Range(0, 60).Select(_ => level *= Math.Exp(0.4 * (random.NextDouble() - 0.5))).ToList();
            var stores = Enumerable.Range(0, 30).Select(_ => Draw(random, 60, week => levels[week])).ToList();
            together += Fit(stores).Network!.Stores.Sum(store => Math.Abs(store.Demand.Mean / level - 1));
            alone += stores.Sum(store => Math.Abs(Fit(store).Mean() / level - 1));
        }
        Assert.InRange(together / alone, 0, 0.9);
    }

    [Fact]
    public void A_store_with_one_figure_leans_on_the_other_stores() =>
        Assert.InRange(Fit([[.. Repeat(double.NaN, 29), 1], .. Enumerable.Range(0, 8).Select(_ => Draw(random, 30, _ => 6))]).Mean(), 3, 6);

    /// <summary>Three times the usual sales in four weeks near the end of the year.</summary>
    private static double Peak(int week) => week % 52 is >= 46 and < 50 ? 3 : 1;
}
