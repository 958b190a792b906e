using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class LifeTests
{
    private const int Known = 60;

    private static readonly double[] None = Repeat(double.NaN, Known);

    private readonly Random random = new(8);

    [Fact]
    public void A_launch_sells_nothing_before_its_start_and_then_its_share_of_its_like_in_each_store()
    {
        var launch = Product(None, None).With(
            new LifeCycle(null) { StartsOn = Week(Known + 2), LikeProduct = "P1", LikeFactor = 0.5 });
        var forecast = Fit(Weekly([launch, Product(Repeat(40, Known), Repeat(10, Known))]));

        Assert.Equal([0, 0, 20, 20], forecast.Means(4, "S0").Select(mean => Math.Round(mean)));
        Assert.Equal([0, 0, 5, 5], forecast.Means(4, "S1").Select(mean => Math.Round(mean)));
        Assert.InRange(forecast.NetworkAt(3).Stores[0].Demand.Sd, 8, 14);
    }

    [Fact]
    public void A_launchs_own_sales_soon_take_over_from_its_like()
    {
        double MeanAfter(int weeks)
        {
            var launch = Product([.. None[weeks..], .. Repeat(120, weeks)]).With(new LifeCycle(null) { LikeProduct = "P1" });
            return Fit(Weekly([launch, Product(Repeat(40, Known))])).Mean();
        }

        Assert.InRange(MeanAfter(1), 70, 105);
        Assert.InRange(MeanAfter(6), 105, 125);
    }

    [Fact]
    public void Zeros_before_a_launchs_first_sale_are_no_evidence_unless_it_had_started()
    {
        double MeanFrom(string? start) => Fit(Weekly(
            [Product(Repeat(0, Known)).With(
                new LifeCycle(null) { LikeProduct = "P1", StartsOn = start }), Product(Repeat(40, Known))])).Mean();

        Assert.Equal(40, MeanFrom(null), 0.5);
        Assert.InRange(MeanFrom(Week(Known - 10)), 0, 4);
    }

    [Fact]
    public void A_new_store_takes_after_the_one_that_it_is_like_and_not_after_the_others()
    {
        var product = Product(
            Repeat(100, Known), Repeat(100, Known), Repeat(8, Known), None).With(new LifeCycle("S3") { LikeStore = "S2" });
        Assert.Equal(8, Fit(Weekly([product])).Mean(store: 3), 0.5);
    }

    [Fact]
    public void A_successor_inherits_the_sales_of_both_while_they_overlapped()
    {
        var old = Product(
            [.. Repeat(50, Known - 4), 35, 25, 10, double.NaN]).With(new LifeCycle(null) { EndsOn = Week(Known - 2) });
        var successor = Product([.. None[4..], 15, 25, 40, 50]).With(new LifeCycle(null) { LikeProduct = "P1" });

        Assert.Equal(50, Fit(Weekly([successor, old])).Mean(), 0.5);
        Assert.Equal($"It ended in {Week(Known - 2)}.", Fit(Weekly([old])).Reason);
    }

    [Fact]
    public void A_likes_promotions_are_not_inherited_as_baseline()
    {
        var promoted = Series(Known, week => week % 5 == 4 ? 1 : 0);
        var like = Product(Draw(random, Known, week => 40 + 160 * promoted[week])).With("promotion", promoted);
        Assert.InRange(Fit(Weekly([Product(None).With(new LifeCycle(null) { LikeProduct = "P1" }), like])).Mean(), 35, 45);
    }

    [Theory]
    [InlineData("P7", null, "no product \"P7\"")]
    [InlineData(null, "S9", "no store \"S9\"")]
    [InlineData("P1", null, "circle")]
    public void A_like_that_leads_nowhere_gets_a_reason(string? product, string? store, string reason)
    {
        var launch = Product(Repeat(3, Known)).With(new LifeCycle(null) { LikeProduct = product, LikeStore = store });
        Assert.Contains(
            reason, Fit(Weekly([launch, Product(None).With(new LifeCycle(null) { LikeProduct = "P0" })])).Reason);
    }

    [Fact]
    public void There_is_no_demand_after_the_period_in_which_the_end_date_lies()
    {
        var wednesday = PeriodCalendar.NameOf(DateOnly.Parse(Week(Known + 1), null).AddDays(2));
        var product = Product(Repeat(20, Known), Repeat(20, Known)).With(new LifeCycle("S0") { EndsOn = wednesday });
        Assert.Equal([40, 40, 20, 20], Fit(Weekly([product])).Means(4).Select(mean => Math.Round(mean)));
    }

    [Theory]
    [InlineData(null, StopCause.Unknown, 0)]
    [InlineData(true, StopCause.Ended, 0)]
    [InlineData(false, StopCause.Stockout, 50)]
    public void Stock_tells_an_end_from_a_stockout_and_the_store_is_named(bool? hasStock, StopCause cause, double mean)
    {
        var stopped = new StoreSales(
            "North", (double[])[.. Repeat(50, Known - 13), .. Repeat(0, 13)])
        { HasStock = hasStock };
        var forecast = Fit(Weekly([new ProductSales("", [stopped, new StoreSales("South", Repeat(9, Known))])]));

        Assert.Equal(mean, forecast.Mean(), 0.5);
        Assert.Equal(9, forecast.Mean(store: 1), 0.5);
        var stop = Assert.Single(forecast.Findings.Stops);
        Assert.Equal(("North", Week(Known - 13), 50.0, cause), (stop.Store, stop.Since, stop.Usual, stop.Cause));
        Assert.StartsWith("Store \"North\" has sold nothing since", Assert.Single(forecast.Notes));
    }

    [Fact]
    public void Zeros_that_are_marked_out_of_stock_are_no_stop()
    {
        var marks = Enumerable.Range(0, Known).Select(week => week >= Known - 13).ToArray();
        var store = new StoreSales("S", (double[])[.. Repeat(50, Known - 13), .. Repeat(0, 13)], marks);
        var forecast = Fit(Weekly([new ProductSales("", [store])]));

        Assert.Equal(50, forecast.Mean(), 0.5);
        Assert.Empty(forecast.Findings.Stops);
    }

    [Theory]
    [InlineData(90, StopCause.Ended)]
    [InlineData(5, StopCause.Stockout)]
    public void Unmarked_zeros_were_on_a_stocked_shelf_only_where_marks_are_still_kept(int markedWeek, StopCause cause)
    {
        var marks = Enumerable.Range(0, 113).Select(week => week == markedWeek).ToArray();
        var store = new StoreSales("S", (double[])[.. Repeat(50, 100), .. Repeat(0, 13)], marks) { HasStock = false };
        Assert.Equal(cause, Assert.Single(Fit(Weekly([new ProductSales("", [store])])).Findings.Stops).Cause);
    }

    [Fact]
    public void Three_zeros_of_unknown_cause_are_named_but_do_not_end_it()
    {
        var forecast = Fit([.. Repeat(50, Known), 0, 0, 0]);
        Assert.False(Assert.Single(forecast.Findings.Stops).PlannedAsEnded);
        Assert.InRange(forecast.Mean(), 5, 45);
    }

    [Fact]
    public void A_slow_sellers_usual_gaps_and_an_off_season_are_no_stop()
    {
        Assert.InRange(
            Enumerable.Range(0, 200).Count(_ => Fit(Draw(random, Known, _ => 0.3)).Findings.Stops.Count > 0), 0, 4);
        Assert.Empty(Fit(Draw(random, 150, week => week % 52 < 36 ? 30 : 0)).Findings.Stops);
    }
}
