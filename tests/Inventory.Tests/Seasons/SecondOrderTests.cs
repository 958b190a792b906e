using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class SecondOrderTests
{
    private static readonly Season Certain = Usual.WithBoth(product => product with { Sd = 0 });

    [Theory]
    [InlineData(0, 0, "buy premium, buy standard")]
    [InlineData(0, 1500, "buy premium, keep standard")]
    [InlineData(0, 3000, "buy premium, return standard")]
    [InlineData(1150, 0, "keep premium, buy standard")]
    [InlineData(1150, 1500, "keep premium, keep standard")]
    [InlineData(1150, 3000, "keep premium, return standard")]
    [InlineData(3000, 0, "return premium, buy standard")]
    [InlineData(3000, 1500, "return premium, keep standard")]
    [InlineData(3000, 3000, "return premium, return standard")]
    public void All_nine_regions_occur(double premium, double standard, string region) => Assert.Equal(region, Usual.From(new(premium, standard)).Region);

    [Fact]
    public void No_other_quantity_near_or_far_is_better() => ForRandom(1500, (season, random) =>
    {
        var plan = season.From(random.AnyOrder(season));
        var second = LastOrder.Second(season, plan.Forecast);

        Assert.True(plan.FinalQuantity is { Premium: >= 0, Standard: >= 0 });
        foreach (var distance in new[] { 0.01, 1, 100 })
        {
            for (var eighth = 0; eighth < 8; eighth++)
            {
                var other = plan.FinalQuantity.Plus(new(double.CosPi(eighth / 4.0), double.SinPi(eighth / 4.0)), distance).Positive();
                if (Grades.Both.All(grade => season[grade].ReturnPrice is not null || other[grade] >= plan.Ordered[grade]))
                    Assert.InRange(second.Profit(plan.Forecast.Mean, plan.Ordered, other), double.MinValue, plan.ExpectedProfit + 1e-3);
            }
        }
    });

    [Fact]
    public void The_expected_profit_agrees_with_the_simulation() => ForRandom(60, (season, random) =>
    {
        var plan = season.From(random.AnyOrder(season));

        var simulated = SeasonSimulator.FromSecondOrder(season, plan, (int)random.Next(1000), runs: 40_000).Profit;

        Assert.Equal(plan.ExpectedProfit, simulated.Mean, 2 * simulated.HalfWidth95 + 1e-5 * Math.Abs(plan.ExpectedProfit) + 1e-3);
    });

    [Fact]
    public void Whole_units_lie_next_to_the_exact_move_and_never_return_more_than_was_ordered() => ForRandom(300, (season, random) =>
    {
        var plan = season.From(random.AnyOrder(season));

        Assert.All(Grades.Both, grade =>
        {
            Assert.True(double.IsInteger(plan.WholeUnits.Buy[grade]) && double.IsInteger(plan.WholeUnits.Return[grade]));
            Assert.Equal(plan.FinalQuantity[grade], plan.WholeUnits.FinalQuantity[grade], 1.0);
            Assert.InRange(plan.WholeUnits.Return[grade], 0, plan.Ordered[grade]);
        });
    });

    [Fact]
    public void Whole_units_are_the_most_profitable_and_not_just_the_nearest()
    {
        // A third premium unit costs 68, and earns 0.48 * 115 from customers and 0.52 * 30 from salvage.
        var plan = SeasonPlanner.SecondOrder(Usual, SeasonUpdate.FromForecast(mean: new(2.48, 5), sd: default, ordered: new(0, 5)));

        Assert.Equal(new ProductPair(3, 0), plan.WholeUnits.Buy);
    }

    [Fact]
    public void Certain_demand_is_met_exactly_and_the_advice_says_how()
    {
        var plan = Certain.From(new(860, 1560));

        Assert.Equal((new ProductPair(140, 0), new ProductPair(0, 60)), (plan.Buy, plan.Return));
        Assert.Equal(1000 * 100 + 1500 * 70 - 860 * 60 - 1560 * 40 - 140 * 68 + 60 * 33, plan.ExpectedProfit, 1e-6);
        Assert.Equal(140 * (115 - 68) + 60 * (33 - 20), plan.GainOverKeeping, 1e-6);
        Assert.Equal("Buy 140 more premium, return 60 standard.", plan.Advice);
        Assert.Equal(
            [
                "Premium: with 860 in stock, one more unit is expected to earn 115.00, more than the 68.00 that it costs.",
                "Standard: with 1,560 in stock, the last unit is expected to earn 20.00, less than the 33.00 that returning it brings.",
            ],
            plan.Reasons);
    }

    [Fact]
    public void An_order_that_equals_certain_demand_is_kept() => Assert.Equal("Keep both products as ordered.", Certain.From(new(1000, 1500)).Advice);

    [Fact]
    public void Spare_premium_replaces_a_purchase_of_standard_where_it_cannot_be_returned()
    {
        var plan = Certain.WithBoth(product => product with { ReturnPrice = null }).From(new(1200, 1000));

        Assert.Equal(new ProductPair(1200, 1300), plan.FinalQuantity);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.0)]
    [InlineData(20.0)]
    public void Nothing_is_returned_without_a_refund_above_the_leftover_value(double? refund) =>
        Assert.Equal(default, Usual.WithBoth(product => product with { ReturnPrice = refund }).From(new(9000, 9000)).Return);

    [Fact]
    public void Stock_that_costs_money_to_dispose_of_goes_back_for_nothing_unless_there_are_no_returns()
    {
        var season = Certain.WithBoth(product => product with { Salvage = -5, ReturnPrice = 0 });

        Assert.Equal(4000 - 2500, season.From(new(2000, 2000)).Return.Total);
        Assert.Equal(default, season.WithBoth(product => product with { ReturnPrice = null }).From(new(2000, 2000)).Return);
    }

    [Fact]
    public void The_first_order_comes_from_the_update_or_else_from_the_season()
    {
        var placed = new Season(Usual.Premium, Usual.Standard, 0, 0.5, ordered: new(10, 20));

        Assert.Equal(new ProductPair(10, 20), SeasonPlanner.SecondOrder(placed, SeasonUpdate.FromSignals([])).Ordered);
        Assert.Equal(new ProductPair(0, 0), placed.From(new(0, 0)).Ordered);
        Assert.Equal("ordered", Assert.Throws<InvalidInputException>(() => SeasonPlanner.SecondOrder(Usual, SeasonUpdate.FromSignals([]))).Place);
    }

    [Fact]
    public void The_maps_lines_separate_the_regions() => ForRandom(40, (season, random) =>
    {
        var map = RegionMap.Of(season, season.From(random.AnyOrder(season)));
        for (var i = 0; i < 20; i++)
        {
            var plan = season.From(ProductPair.Of(grade => random.Between(0, map.Extent[grade])));
            Check(Grade.Premium, map.BuyPremium, map.ReturnPremium);
            Check(Grade.Standard, map.BuyStandard, map.ReturnStandard);

            void Check(Grade grade, IReadOnlyList<ProductPair> buyLine, IReadOnlyList<ProductPair> returnLine)
            {
                var (buyBelow, returnAbove) = (Crossing(buyLine), Crossing(returnLine));
                var onMap = Math.Min(Math.Max(plan.Ordered[grade], buyBelow), returnAbove);
                Assert.Equal(Math.Min(plan.FinalQuantity[grade], map.Extent[grade]), onMap, 0.02 * map.Extent[grade]);

                double Crossing(IReadOnlyList<ProductPair> line) =>
                    MathNet.Numerics.Interpolate.Linear(line.Select(point => point[grade.Other()]), line.Select(point => point[grade]))
                        .Interpolate(plan.Ordered[grade.Other()]);
            }
        }
    });
}
