using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class OutlierTests
{
    private readonly double[] usual = Draw(new Random(4), 60, _ => 10);

    [Theory]
    [InlineData(20, false)]
    [InlineData(20, true)]
    [InlineData(58, true)]
    [InlineData(59, false)]
    public void One_bulk_sale_is_named_and_left_out_with_its_credit(int week, bool credited)
    {
        var (odd, clean) = (usual.ToArray(), usual.ToArray());
        (odd[week], clean[week]) = (500, double.NaN);
        if (credited)
            (odd[week + 1], clean[week + 1]) = (-480, double.NaN);
        var forecast = Fit(odd);

        Assert.Equal(Fit(clean).Path(4), forecast.Path(4));
        var outlier = Assert.Single(forecast.Findings.Outliers);
        Assert.Equal(new Outlier("S0", Week(week), 500, outlier.Usual, Kept: null), outlier);
        Assert.InRange(outlier.Usual, 9, 11);
        Assert.Contains($"sold 500 in the period {Week(week)}", Assert.Single(forecast.Notes));
    }

    [Fact]
    public void A_kept_one_widens_the_spread_and_is_not_asked_about_again()
    {
        var forecast = Fit(
            Weekly([Product([.. usual, 500, .. usual[..5]]).With(new OutlierRuling("S0", Week(60), Keep: true))]));

        Assert.InRange(forecast.Sd(), 30, 200);
        Assert.True(Assert.Single(forecast.Findings.Outliers).Kept);
        Assert.Empty(forecast.Notes);
    }

    [Fact]
    public void Any_figure_can_be_dropped_and_the_later_ruling_holds()
    {
        var product = Product([.. usual, 25]).With(
            new OutlierRuling("S0", Week(60), Keep: true), new OutlierRuling(null, Week(60), Keep: false));
        Assert.Equal(Fit([.. usual, double.NaN]).Path(2), Fit(Weekly([product])).Path(2));
    }

    [Theory]
    [InlineData(30, 31)]
    [InlineData(5, 57)]
    [InlineData(10, 25, 40)]
    public void A_peak_a_season_and_a_habit_are_no_outliers(params int[] weeks) =>
        Assert.Empty(Fit(Series(60, week => weeks.Contains(week) ? 500 : usual[week])).Findings.Outliers);

    [Fact]
    public void What_an_adjustment_foretold_is_no_outlier()
    {
        var product = Product([.. usual, 500, 10]).With(new Adjustment(null, Week(60), Week(60), AdjustmentKind.Units, 480));
        Assert.Empty(Fit(Weekly([product])).Findings.Outliers);
    }
}
