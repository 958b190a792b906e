using CsCheck;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class AwkwardSeriesTests
{
    private const double Unknown = double.NaN;

    [Fact]
    public void All_zeros_get_a_reason() => Assert.Contains("has not sold", Fit(Repeat(0, 30)).Reason);

    [Fact]
    public void No_figures_get_a_reason() => Assert.Contains("no sales figures", Fit(Repeat(Unknown, 30)).Reason);

    [Fact]
    public void One_sale_gives_a_small_demand() => Assert.InRange(Fit([.. Repeat(0, 20), 3, .. Repeat(0, 9)]).Mean(), 0.02, 0.5);

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(250_000)]
    public void Constant_sales_are_forecast_exactly_and_almost_without_spread(int units)
    {
        var demand = Fit(Repeat(units, 60)).Network!.Stores[0].Demand.Table;
        Assert.Equal(units, demand.Mean, tolerance: 0.001 * units);
        Assert.InRange(demand.Sd, 0, 0.01 * units);
    }

    [Fact]
    public void Three_periods_give_their_mean_and_more_than_their_spread()
    {
        var demand = Fit([5.0, 7, 6]).Network!.Stores[0].Demand;
        Assert.Equal(6, demand.Mean, tolerance: 0.2);
        Assert.InRange(demand.Sd, 1.5, 4);
    }

    [Fact]
    public void A_product_that_ended_says_when() =>
        Assert.Contains("ended: it has no sales figures after 2021-01-18", Fit([4, 5, 6, .. Repeat(Unknown, 10)]).Reason);

    [Fact]
    public void A_product_that_stopped_selling_fades_out() => Assert.InRange(Fit([.. Repeat(20, 40), .. Repeat(0, 40)]).Mean(), 0, 1);

    [Theory]
    [InlineData(Unknown)]
    [InlineData(0)]
    public void The_time_before_a_store_opened_does_not_count(double before) =>
        Assert.Equal(20, Fit(Repeat(5, 60), [.. Repeat(before, 50), .. Repeat(20, 10)]).Mean(store: 1), tolerance: 0.5);

    [Fact]
    public void A_closed_store_is_left_out_with_a_note_but_one_that_reports_late_is_not()
    {
        var forecast = Fit(Repeat(5, 30), [.. Repeat(9, 20), .. Repeat(Unknown, 10)], [.. Repeat(7, 27), .. Repeat(Unknown, 3)]);
        Assert.Equal([("S0", 5.0), ("S2", 7.0)], forecast.Network!.Stores.Select(store => (store.Id, store.Demand.Mean)));
        Assert.Contains("\"S1\"", Assert.Single(forecast.Notes));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(200)]
    public void A_store_that_has_not_reported_yet_keeps_its_level(int periodsBehind)
    {
        var history = Weekly([Product([.. Repeat(9, 110), .. Repeat(Unknown, periodsBehind)], [.. Repeat(5, 110), .. Repeat(Unknown, periodsBehind - 1), 5])]);
        var forecast = Forecaster.Fit(history, history.Products[0], Terms(history.Products[0]), SalesPatterns.None, completePeriods: 110);
        Assert.Equal([9, 5], forecast.Network!.Stores.Select(store => store.Demand.Mean));
    }

    [Fact]
    public void A_store_that_never_sold_the_product_has_no_demand() => Assert.Equal(0, Fit(Repeat(5, 30), Repeat(0, 30)).Mean(store: 1));

    [Fact]
    public void Periods_marked_out_of_stock_are_not_low_demand()
    {
        double[] units = [.. Repeat(20, 30), 4, .. Repeat(0, 9)];
        var marked = new StoreSales("S0", units, units.Select(sold => sold < 20).ToArray());
        Assert.Equal(20, Fit(Weekly([new ProductSales("P", [marked])])).Mean(), tolerance: 0.01);
        Assert.InRange(Fit(units).Mean(), 0, 10);
    }

    [Fact]
    public void A_steady_seller_that_paused_and_came_back_was_out_of_stock() =>
        Assert.Equal(20, Fit([.. Repeat(20, 30), .. Repeat(0, 8), 20, 20]).Mean(), tolerance: 0.01);

    [Fact]
    public void More_returns_than_sales_are_no_demand() => Assert.Equal(Fit([4.0, 0, 6, 5]).Mean(), Fit([4.0, -9, 6, 5]).Mean());

    [Theory]
    [InlineData(0.25)]
    [InlineData(1.1)]
    [InlineData(2.4)]
    [InlineData(30.5)]
    public void Fractional_units_keep_their_mean(double units) => Assert.Equal(units, Fit(Repeat(units, 40)).Mean(), tolerance: 0.03 * units);

    [Fact]
    public void Demand_past_the_limits_gets_a_reason() => Assert.Contains("larger units", Fit(Repeat(5e8, 10)).Reason);

    [Fact]
    public void Any_sales_give_a_finite_forecast_or_a_reason()
    {
        var units = Gen.Frequency((4, Gen.Const(0.0)), (2, Gen.Const(Unknown)), (4, Gen.Double[-3, 12]), (1, Gen.Double[0, 900]));
        var histories =
            from periods in Gen.Int[1, 130]
            from stores in Gen.Select(units.Array[periods], Gen.Bool.Array[0, periods]).Array[1, 3].Array[1, 6]
            from perYear in Gen.Int[0, 3].Select(kind => new int?[] { null, 12, 52, 365 }[kind])
            select new SalesHistory(
                [.. Enumerable.Range(1, periods).Select(period => $"{period}")],
                perYear,
                [.. stores.Select((product, p) => new ProductSales($"P{p}", [.. product.Select((store, s) => new StoreSales($"S{s}", store.Item1, store.Item2))]))]);
        histories.Sample(
            history =>
            {
                var forecast = Fit(history);
                if (forecast.HasNetwork)
                    Assert.All(forecast.Path(15), period => Assert.True(period.Low >= 0 && period.Low <= period.High && double.IsFinite(period.Mean + period.High)));
                else
                    Assert.Matches("no sales figures|has not sold", forecast.Reason);
            },
            seed: "0000000000f1",
            iter: 300,
            threads: 1);
    }
}
