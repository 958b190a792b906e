using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class ExpectedSalesTests
{
    [Fact]
    public void The_tabulated_normal_matches_the_error_function()
    {
        for (var z = -9.0; z <= 9; z += 0.0013)
            Assert.Equal(Normal.CDF(0, 1, z), Gaussian.Below(z), 1e-12);
        Assert.Equal(1, Gaussian.Below(Gaussian.Reach), 1e-12);
    }

    [Theory]
    [InlineData(-0.99)]
    [InlineData(-0.71)]
    [InlineData(-0.7)]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.7)]
    [InlineData(0.99)]
    public void The_bivariate_normal_matches_the_integral_of_its_conditional(double correlation)
    {
        double[] scores = [-3, -1, -0.2, 0, 0.5, 2, 4];
        foreach (var (x, y) in scores.SelectMany(x => scores.Select(y => (x, y))))
        {
            var expected = Integrate.GaussLegendre(
                t => Normal.PDF(0, 1, t) * Normal.CDF(correlation * t, Math.Sqrt(1 - correlation * correlation), y), -9, x, 256);
            Assert.Equal(expected, new BivariateNormal(correlation).Below(x, y), 1e-8);
        }
    }

    [Theory]
    [InlineData(0.4, 0.4)]
    [InlineData(-1, 2)]
    [InlineData(0, 0)]
    [InlineData(1, -1)]
    public void Perfect_correlation_gives_the_Frechet_bounds(double x, double y)
    {
        Assert.Equal(Normal.CDF(0, 1, Math.Min(x, y)), new BivariateNormal(1).Below(x, y), 1e-11);
        Assert.Equal(Math.Max(0, Normal.CDF(0, 1, x) + Normal.CDF(0, 1, y) - 1), new BivariateNormal(-1).Below(x, y), 1e-11);
    }

    [Fact]
    public void The_closed_form_equals_the_definition_summed_over_a_grid_of_demand() => ForRandom(60, (season, random) =>
    {
        var stock = random.AnyOrder(season);

        var revenue = new ExpectedSales(season, season.Forecast).Revenue(season.Forecast.Mean, stock);

        Assert.Equal(RevenueOnGrid(season, stock), revenue, 1e-6 + 1e-4 * season.Premium.ServedValue * season.Forecast.Sd.Total);
    });

    [Fact]
    public void A_units_worth_is_the_slope_of_the_revenue() => ForRandom(500, (season, random) =>
    {
        var sales = new ExpectedSales(season, season.Forecast);
        var (mean, stock) = (season.Forecast.Mean, random.AnyOrder(season));
        foreach (var grade in Grades.Both)
        {
            var slope = (sales.Revenue(mean, stock.With(grade, stock[grade] + 1e-4)) - sales.Revenue(mean, stock)) / 1e-4;
            Assert.Equal(slope, sales.Worth(mean, stock)[grade], 0.01);
        }
    });

    private static double RevenueOnGrid(Season season, ProductPair stock)
    {
        const double Step = 0.02;
        var scores = Generate.LinearRange(-6, Step, 6).Select(z => (Z: z, Weight: Step * Normal.PDF(0, 1, z))).ToArray();
        var (premium, standard, correlation) = (season.Premium, season.Standard, season.Correlation);
        double total = 0, weights = 0;
        foreach (var first in scores)
        {
            foreach (var second in scores)
            {
                var premiumDemand = Math.Max(0, premium.Mean + premium.Sd * first.Z);
                var standardDemand = Math.Max(0, standard.Mean + standard.Sd * (correlation * first.Z + Math.Sqrt(1 - correlation * correlation) * second.Z));
                var substituted = Math.Max(0, Math.Min(stock.Premium - premiumDemand, standardDemand - stock.Standard));
                weights += first.Weight * second.Weight;
                total += first.Weight * second.Weight * (Alone(premium, premiumDemand, stock.Premium) + Alone(standard, standardDemand, stock.Standard)
                    + (standard.Price + standard.ShortagePenalty - premium.Salvage + premium.HoldingCost) * substituted);
            }
        }
        return total / weights;

        static double Alone(SeasonProduct product, double demand, double units) => product.Price * Math.Min(demand, units)
            + (product.Salvage - product.HoldingCost) * Math.Max(0, units - demand) - product.ShortagePenalty * Math.Max(0, demand - units);
    }
}
