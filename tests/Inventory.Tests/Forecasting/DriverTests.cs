using System.Text.Json;
using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class DriverTests
{
    private const int Known = 100;

    private readonly Random random = new(16);

    /// <summary>One week in seven, of which the second coming week is one.</summary>
    private static readonly double[] Promoted = Series(Known + 4, week => week % 7 == 3 ? 1 : 0);

    [Theory]
    [InlineData(1, 40)]
    [InlineData(30, 0.8)]
    public void A_planned_promotion_has_its_lift_and_its_dip(int stores, double level)
    {
        double Mean(int week) => level * (week % 7 == 3 ? 3 : week % 7 == 4 ? 0.7 : 1);
        var forecast = Fit(Weekly([Stores(stores, Mean).With("promotion", Promoted)]));

        foreach (var period in forecast.Path(4))
        {
            Assert.InRange(period.Mean / (stores * Mean(Known - 1 + period.PeriodsAhead)), 0.85, 1.15);
            Assert.InRange(period.Baseline / (stores * level), 0.88, 1.12);
        }
        var effect = Assert.Single(forecast.Findings.Effects);
        Assert.InRange(effect.Factor, 2.7, 3.3);
        Assert.InRange(effect.FactorAfter, 0.6, 0.82);
        Assert.InRange(forecast.PastLifts()[3], 2.7, 3.3);
    }

    [Fact]
    public void Past_promotions_leave_the_spread_and_a_coming_one_that_is_hard_to_foresee_has_its_own()
    {
        var product = Stores(1, week => week % 7 == 3 ? 400 * LogNormal.Sample(random, 0, 0.3) : 100);
        var (blind, told) = (Fit(Weekly([product])), Fit(Weekly([product.With("promotion", Promoted)])));
        double Sd(Forecast forecast, int ahead) => forecast.NetworkAt(ahead).Stores[0].Demand.Sd;

        Assert.InRange(Sd(blind, 1), 50, 200);
        Assert.InRange(Sd(told, 1), 7, 16);
        Assert.InRange(Sd(told, 2), 70, 180);
    }

    [Fact]
    public void The_price_elasticity_is_found_and_a_tenth_of_the_price_counts_for_little_more_than_the_lowest_seen()
    {
        double[] prices = [.. Series(Known, _ => random.Next(3) == 0 ? 1.4 + 0.5 * random.NextDouble() : 2), 2, 1.6, 2, 0.2];
        var forecast = Fit(Weekly([Stores(3, week => 50 * Math.Pow(2 / prices[week], 2.5)).With("price", prices)]));
        var means = forecast.Means(4);

        Assert.InRange(means[1] / (150 * Math.Pow(2 / 1.6, 2.5)), 0.92, 1.08);
        Assert.InRange(means[3] / (150 * Math.Pow(2 / prices[..Known].Min(), 2.5)), 1, 1.4);
        Assert.Contains(
            forecast.Notes, note => note.Contains($"\"price\" in {Week(Known + 3)} is past all that has been seen"));
    }

    [Fact]
    public void A_period_without_a_row_has_no_promotion_and_the_notes_say_so()
    {
        double[] onlyEvents = [.. Promoted[..Known].Select(flag => flag > 0 ? 1 : double.NaN)];
        var forecast = Fit(Weekly([Stores(1, week => 40 + 80 * Promoted[week]).With("promotion", onlyEvents)]));

        Assert.All(forecast.Path(8), period => Assert.Equal(0, period.Promotions));
        Assert.InRange(forecast.Means(8).Average(), 35, 45);
        Assert.Contains(forecast.Notes, note => note.StartsWith($"From {Week(Known)} on", StringComparison.Ordinal));
    }

    [Fact]
    public void A_first_promotion_takes_its_effect_from_the_other_products_and_has_none_without_them()
    {
        var first = Stores(1, _ => 30).With("promotion", Series(Known + 4, week => week == Known + 1 ? 1 : 0));
        var others = Enumerable.Range(0, 6)
            .Select(_ => Stores(1, week => 40 + 40 * Promoted[week]).With("promotion", Promoted));

        Assert.InRange(Fit(Weekly([first, .. others])).Means(2)[1] / 30, 1.75, 2.25);
        var alone = Fit(Weekly([first]));
        Assert.Equal(0, alone.Path(2)[1].Promotions);
        Assert.Contains(alone.Notes, note => note.Contains("its effect is not known"));
    }

    [Theory]
    [InlineData("juice", 0.55, 0.75)]
    [InlineData("soap", 0.85, 1.05)]
    public void A_price_cut_takes_sales_from_the_rivals_of_its_group(string rivalsGroup, double least, double most)
    {
        double[] prices = [.. Promoted.Select(flag => 2 - 0.6 * flag)];
        var own = Stores(2, week => 100 - 40 * Promoted[week]).With("price", Repeat(3, Known + 4));
        var rival = Stores(2, week => 100 + 200 * Promoted[week]).With("price", prices);
        var history = Weekly(
            [own with { Inputs = new() { Group = "juice" } }, rival with { Inputs = new() { Group = rivalsGroup } }]);

        Assert.InRange(Fit(history).Means(2)[1] / 200, least, most);
    }

    [Fact]
    public void A_stores_own_row_goes_before_the_one_for_all()
    {
        var product = Stores(2, week => 40 + 80 * Promoted[week]).With("promotion", Promoted);
        var optsOut = new DriverSeries(
            "promotion", DriverKind.Number, "S1", Series(Known + 2, week => week <= Known ? double.NaN : 0));
        var forecast = Fit(Weekly([product with { Drivers = [.. product.Drivers, optsOut] }]));

        Assert.InRange(forecast.Means(2, "S0")[1], 105, 135);
        Assert.InRange(forecast.Means(2, "S1")[1], 35, 45);
    }

    [Fact]
    public void Drivers_that_do_nothing_change_little()
    {
        var product = Stores(4, _ => 25);
        var noise = product.With("temperature", Series(Known + 4, _ => random.Next(-5, 30))).With("promotion", Promoted);
        Assert.All(
            Fit(Weekly([noise])).Means(4).Zip(Fit(Weekly([product])).Means(4)),
            pair => Assert.Equal(pair.Second, pair.First, 9.0));
    }

    [Fact]
    public void Weekend_promotions_in_daily_sales_are_told_from_weekends()
    {
        const int Days = 364;
        static bool IsPromoted(int day) => day % 7 >= 5 && day / 7 % 3 == 1;
        static double Mean(int day) => 30 * (day % 7 >= 5 ? 2 : 1) * (IsPromoted(day) ? 1.5 : 1);
        var product = Product(Draw(random, Days, Mean)).With("promotion", Series(Days + 14, day => IsPromoted(day) ? 1 : 0));
        var means = Fit(Daily(product, new DateOnly(2023, 1, 2))).Means(14);

        Assert.All(means.Index(), day => Assert.InRange(day.Item / Mean(Days + day.Index), 0.85, 1.15));
    }

    [Theory]
    [InlineData(2000, 4, 23)]
    [InlineData(2008, 3, 23)]
    [InlineData(2024, 3, 31)]
    [InlineData(2025, 4, 20)]
    [InlineData(2038, 4, 25)]
    public void Easter_falls_on_its_day(int year, int month, int day) =>
        Assert.Equal(new DateOnly(year, month, day), Easter.SundayOf(year));

    [Fact]
    public void Easter_is_forecast_in_its_own_week_and_not_in_last_years()
    {
        // The weeks that end on 4 April 2021, 17 April 2022, 9 April 2023 and 31 March 2024.
        static double Mean(int week) => week is 12 or 66 or 117 or 168 ? 250 : 50;
        var means = Fit(Draw(random, 164, Mean)).Means(9);
        Assert.All(means.Index(), week => Assert.InRange(week.Item / Mean(164 + week.Index), 0.8, 1.2));
    }

    [Fact]
    public void A_shop_that_is_shut_on_Easter_Sunday_after_a_busy_Saturday_is_forecast_so()
    {
        var first = new DateOnly(2022, 1, 3);
        int[] sundays = [.. new DateOnly[] { new(2022, 4, 17), new(2023, 4, 9), new(2024, 3, 31) }.Select(
            day => day.DayNumber - first.DayNumber)];
        double Mean(int day) => sundays.Contains(day) ? 0 : sundays.Contains(day + 1) ? 300 : 100;
        var means = Fit(Daily(Product(Draw(random, sundays[2] - 2, Mean)), first)).Means(4);

        Assert.InRange(means[0], 85, 115);
        Assert.InRange(means[1], 250, 350);
        Assert.InRange(means[2], 0, 15);
        Assert.InRange(means[3], 85, 115);
    }

    [Fact]
    public void Stored_patterns_and_a_stored_outlook_give_the_same_forecast()
    {
        double[] prices = [.. Promoted.Select(flag => 2 - 0.6 * flag)];
        var history = Weekly(
            Enumerable.Range(0, 3).Select(_ => Stores(2, week => 40 + 80 * Promoted[week]).With("price", prices)));
        var product = history.Products[0].With(new LifeCycle("S1") { EndsOn = Week(Known + 2) });
        static T Stored<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;
        var patterns = SalesPatterns.Learn(history);

        var forecast = Forecaster.Fit(history, product, Terms(product), patterns);
        var again = Forecaster.Fit(history with { Products = [] }, product, Terms(product), Stored(patterns));
        Assert.Equal(forecast.Path(30), Forecast.Restore(again.Network!, Stored(again.Outlook())).Path(30));
    }

    [Fact]
    public void Any_drivers_give_a_finite_forecast()
    {
        double[] awkward = [double.NaN, 0, 1, -3, 1e-9, 1e12, 2.5, double.PositiveInfinity];
        for (var trial = 0; trial < 150; trial++)
        {
            var periods = random.Next(1, 40);
            double[] Any() => Series(random.Next(periods + 6), _ => awkward[random.Next(1 + trial % awkward.Length)]);
            ProductSales AnyProduct() =>
                Product([.. Draw(random, periods - 1, _ => random.Next(3) * trial), 1])
                    .With("price", Any())
                    .With("deal", Any());
            var forecast = Fit(Weekly([AnyProduct(), AnyProduct()]));

            Assert.True(forecast.HasNetwork, forecast.Reason);
            Assert.All(
                forecast.Path(6),
                period => Assert.True(period.Low <= period.High && double.IsFinite(period.Mean + period.High)));
        }
    }

    private static SalesHistory Daily(ProductSales product, DateOnly first) =>
        new(
            [.. Enumerable.Range(0, product.Stores[0].Units.Length).Select(
                day => PeriodCalendar.NameOf(first.AddDays(day)))],
            365,
            [product]);

    private ProductSales Stores(int stores, Func<int, double> mean) =>
        Product(Enumerable.Range(0, stores).Select(_ => Draw(random, Known, mean)).ToList());
}
