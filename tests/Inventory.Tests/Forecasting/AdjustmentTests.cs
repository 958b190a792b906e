using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Forecasting.AdjustmentKind;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class AdjustmentTests
{
    private const int Known = 40;
    private const AdjustmentKind OwnForecast = AdjustmentKind.Forecast;

    [Fact]
    public void An_own_forecast_comes_first_then_factors_then_units_which_stores_share_by_their_demand()
    {
        var product = Product(Repeat(30, Known), Repeat(10, Known)).With(
            Over(Known + 1, Known + 2, Units, 8),
            Over(Known + 2, Known + 3, Factor, 2),
            Over(Known + 2, Known + 2, OwnForecast, 50) with { Store = "S1" },
            Over(Known + 4, Known + 4, Units, -1_000));
        var forecast = Fit(Weekly([product]));

        Assert.Equal([30, 36, 66, 60, 0, 30], forecast.Means(6, "S0").Select(Whole));
        Assert.Equal([10, 12, 102, 20, 0, 10], forecast.Means(6, "S1").Select(Whole));
        Assert.Equal([0, 8, 128, 40, -40, 0], forecast.Path(6).Select(period => Whole(period.Adjustments)));
        Assert.Equal(102, forecast.NetworkAt(3).Stores[1].Demand.Mean, 0.01);
    }

    [Theory]
    [InlineData(60, true, 0, 90)]
    [InlineData(30, false, 90, 0)]
    public void A_past_adjustment_is_judged_and_leaves_the_baseline_whether_it_came_true_or_not(
        double sold, bool helped, double errorWith, double errorWithout)
    {
        var product = Product([.. Repeat(30, Known - 3), .. Repeat(sold, 3)]).With(Over(Known - 3, Known - 1, Factor, 2));
        var forecast = Fit(Weekly([product]));

        var review = Assert.Single(forecast.Findings.Reviews);
        Assert.Equal((3, 3 * sold, helped), (review.Periods, review.Sold, review.Helped));
        Assert.Equal((errorWith, errorWithout), (Whole(review.AdjustedError), Whole(review.UnadjustedError)));
        Assert.Equal(30, forecast.Mean(), 0.1);
    }

    [Fact]
    public void One_that_still_runs_is_not_counted_twice()
    {
        var product = Product([.. Repeat(30, Known - 15), .. Repeat(45, 15)]).With(Over(Known - 15, Known + 1, Factor, 1.5));
        Assert.Equal([45, 45, 30], Fit(Weekly([product])).Means(3).Select(Whole));
    }

    [Fact]
    public void An_own_forecast_is_judged_as_a_whole()
    {
        var product = Product(Repeat(30, Known)).With(
            [.. Enumerable.Range(Known - 4, 6).Select(week => Over(week, week, OwnForecast, 35))]);
        var review = Assert.Single(Fit(Weekly([product])).Findings.Reviews);
        Assert.Equal((4, 20.0, Week(Known - 4)), (review.Periods, review.AdjustedError, review.Adjustment.From));
    }

    [Fact]
    public void A_product_without_sales_is_planned_on_an_own_forecast()
    {
        var product = Product(
            Repeat(double.NaN, Known), Repeat(double.NaN, Known)).With(Over(Known, Known + 9, OwnForecast, 24));
        var forecast = Fit(Weekly([product]));
        Assert.Equal(12, forecast.Mean(), 0.01);
        Assert.InRange(forecast.Sd(), 3, 8);
    }

    [Theory]
    [InlineData("17", "18", "from: \"17\" names no period")]
    [InlineData("2022-03-07", "2022-01-03", "until: is 2022-01-03, which is before")]
    public void One_that_is_not_on_the_calendar_gets_a_reason(string from, string until, string reason) => Assert.StartsWith(
        reason, Fit(Weekly([Product(Repeat(5, Known)).With(new Adjustment(null, from, until, Factor, 2))])).Reason);

    private static Adjustment Over(int from, int until, AdjustmentKind kind, double value) =>
        new(null, Week(from), Week(until), kind, value);

    private static double Whole(double units) => Math.Round(units);
}
