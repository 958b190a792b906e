using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class FirstOrderTests
{
    private static readonly Dictionary<string, Season> Edges = new()
    {
        ["equal prices"] = Usual.With(standard: Usual.Standard with { Price = 100, ShortagePenalty = 15 }),
        ["identical products"] = Usual.With(standard: Usual.Premium),
        ["identical and opposed"] = Usual.With(standard: Usual.Premium, correlation: -1),
        ["free returns"] = Usual.WithBoth(product => product with { ReturnPrice = product.FirstCost }),
        ["free waiting"] = Usual.WithBoth(product => product with { SecondCost = product.FirstCost }),
        ["one price throughout"] = Usual.WithBoth(product => product with { SecondCost = product.FirstCost, ReturnPrice = product.FirstCost }),
        ["no returns"] = Usual.WithBoth(product => product with { ReturnPrice = null }),
        ["correlation 1"] = Usual.With(correlation: 1),
        ["correlation near 1"] = Usual.With(correlation: 0.999999),
        ["correlation near -1"] = Usual.With(correlation: -0.999999),
        ["everything learned"] = Usual.With(share: 1),
        ["premium sd 0"] = Usual.With(premium: Usual.Premium with { Sd = 0 }),
        ["standard sd 0"] = Usual.With(standard: Usual.Standard with { Sd = 0 }),
        ["no demand"] = Usual.WithBoth(product => product with { Mean = 0, Sd = 0 }),
        ["huge sd"] = Usual.WithBoth(product => product with { Sd = 5 * product.Mean }),
        ["huge and tiny volume"] = Usual.With(Usual.Premium with { Mean = 2, Sd = 1 }, Usual.Standard with { Mean = 1e9, Sd = 1e8 }),
        ["price below cost"] = Usual.WithBoth(product => product with { FirstCost = 200, SecondCost = 210 }),
        ["disposal costs money"] = Usual.WithBoth(product => product with { Salvage = -10 }),
        ["premium is cheaper"] = Usual.With(premium: Usual.Premium with { FirstCost = 35, SecondCost = 38, ReturnPrice = 31 }),
        ["second order is cheaper"] = Usual.With(premium: Usual.Premium with { SecondCost = 55 }),
    };

    public static TheoryData<string> EdgeNames => [.. Edges.Keys];

    [Theory]
    [MemberData(nameof(EdgeNames))]
    public void An_edge_case_has_a_sound_answer(string name) => AssertSound(Edges[name], seed: 1);

    [Fact]
    public void A_random_season_has_a_sound_answer() => ForRandom(20, (season, random) => AssertSound(season, (int)random.Next(1000)));

    [Fact]
    public void More_information_never_lowers_the_profit() => ForRandom(8, (season, _) =>
    {
        var profits = new[] { 0, 0.01, 0.3, 0.7, 0.99, 1 }.Select(share => SeasonPlanner.FirstOrder(season.With(share: share)).ExpectedProfit).ToList();

        Assert.All(profits.Zip(profits.Skip(1)), pair => Assert.InRange(pair.Second, pair.First - Slack(season), double.MaxValue));
    });

    [Fact]
    public void With_no_information_the_first_order_is_the_single_order() => ForRandom(100, (season, _) =>
    {
        var plan = SeasonPlanner.FirstOrder(season.With(share: 0));

        AssertClose(plan.SingleOrder.Order, plan.FirstOrder, 1e-6);
        Assert.Equal(0, plan.ValueOfInformation, 1e-3);
    });

    [Theory]
    [InlineData(-0.5)]
    [InlineData(0.8)]
    public void With_full_information_each_product_only_weighs_buying_late_against_returning(double correlation)
    {
        // Returning premium brings more than standard costs, so nothing is substituted once demand is known.
        var season = Usual.With(correlation: correlation, share: 1);
        var (premium, standard) = (Newsvendor(season.Premium, 68, 52), Newsvendor(season.Standard, 46, 33));

        var plan = SeasonPlanner.FirstOrder(season);

        AssertClose(new ProductPair(premium.Order, standard.Order), plan.FirstOrder, 0.0015);
        AssertClose(premium.Profit + standard.Profit, plan.ExpectedProfit, 5e-5);
    }

    [Fact]
    public void When_substitution_earns_nothing_the_answers_are_two_newsvendors()
    {
        var season = Usual.With(premium: Usual.Premium with { Salvage = 82, FirstCost = 90, SecondCost = 95, ReturnPrice = 85 }, correlation: 0.5);
        var (premium, standard) = (Newsvendor(season.Premium, 115, 80), Newsvendor(season.Standard, 80, 20));

        var plan = SeasonPlanner.FirstOrder(season);
        var second = season.From(new(0, 5000));

        AssertClose(new ProductPair(premium.Order, standard.Order), plan.SingleOrder.Order, 1e-8);
        AssertClose(premium.Profit + standard.Profit, plan.SingleOrder.ExpectedProfit, 1e-6);
        Assert.Equal(0, plan.ValueOfSubstitution, 1e-6);
        AssertClose(new ProductPair(Normal.InvCDF(1000, 220, 20.0 / 35), Normal.InvCDF(1500, 320, 47.0 / 60)), second.FinalQuantity, 1e-8);
        AssertClose(season.Each(product => FirstOrderAlone(product, season.InformationShare)), plan.FirstOrder, 3e-4);
    }

    [Fact]
    public void Substitution_is_valued_against_two_newsvendors()
    {
        var (premium, standard) = (Newsvendor(Usual.Premium, 115, 30), Newsvendor(Usual.Standard, 80, 20));

        var plan = SeasonPlanner.FirstOrder(Usual);

        AssertClose(new ProductPair(premium.Order, standard.Order), plan.Newsvendors.Order, 1e-8);
        Assert.Equal(plan.SingleOrder.ExpectedProfit - premium.Profit - standard.Profit, plan.ValueOfSubstitution, 0.05);
    }

    [Fact]
    public void Certain_demand_is_ordered_exactly()
    {
        var plan = SeasonPlanner.FirstOrder(Usual.WithBoth(product => product with { Sd = 0 }));

        Assert.Equal(new ProductPair(1000, 1500), plan.FirstOrder);
        Assert.Equal(1000 * 40 + 1500 * 30, plan.ExpectedProfit, 1e-6);
        Assert.Empty(plan.Warnings);
    }

    [Theory]
    [InlineData("price below cost")]
    [InlineData("second order is cheaper")]
    [InlineData("no demand")]
    public void The_first_order_can_be_nothing(string name) => Assert.Equal(0, SeasonPlanner.FirstOrder(Edges[name]).FirstOrder.Premium);

    [Theory]
    [InlineData("free returns", "returns are free")]
    [InlineData("free waiting", "waiting is free")]
    [InlineData("second order is cheaper", "premium.secondCost is below premium.firstCost")]
    [InlineData("huge sd", "42.1% of premium demand below 0. That counts as no demand, which raises the mean to 2,534.47.")]
    public void A_surprising_answer_comes_with_a_warning(string name, string warning) =>
        Assert.Contains(SeasonPlanner.FirstOrder(Edges[name]).Warnings, each => each.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void Free_returns_give_a_moderate_order_and_the_profit_of_buying_after_the_news()
    {
        var plan = SeasonPlanner.FirstOrder(Edges["free returns"]);

        Assert.InRange(plan.FirstOrder.Premium, 1000, 1000 + 5 * 220);
        AssertClose(SeasonPlanner.FirstOrder(Edges["one price throughout"]).ExpectedProfit, plan.ExpectedProfit, 1e-5);
    }

    /// <summary>No negative quantity, a profit that the simulation confirms, and no better order nearby.</summary>
    private static void AssertSound(Season season, int seed)
    {
        var plan = SeasonPlanner.FirstOrder(season);
        var simulated = SeasonSimulator.FromFirstOrder(season, plan.FirstOrder, seed, runs: 5000).Profit;
        var problem = new FirstOrderProblem(season, nodePairs: 300);
        var profit = problem.Profit(plan.FirstOrder);

        Assert.True(plan is { FirstOrder: { Premium: >= 0, Standard: >= 0 }, ValueOfInformation: >= 0, ValueOfSubstitution: >= 0 });
        Assert.Equal(plan.ExpectedProfit, simulated.Mean, 2 * simulated.HalfWidth95 + Slack(season));
        foreach (var direction in new ProductPair[] { new(1, 0), new(-1, 0), new(0, 1), new(0, -1), new(1, -1), new(-1, 1) })
        {
            var nearby = plan.FirstOrder.Plus(direction, 0.1 * Math.Max(1, season.Forecast.Sd.Total / 2)).Positive();
            Assert.InRange(problem.Profit(nearby), double.MinValue, profit + Slack(season));
        }
    }

    /// <summary>The quadrature's error, which grows with the money that is uncertain.</summary>
    private static double Slack(Season season) => 1e-3 + 2e-5 * season.Premium.Stakes * season.Forecast.Sd.Total;

    /// <summary>The textbook solution for a unit that is worth one amount when demand exceeds the order, and another when it does not.</summary>
    private static (double Order, double Profit) Newsvendor(SeasonProduct product, double ifShort, double ifSpare)
    {
        var z = Normal.InvCDF(0, 1, (ifShort - product.FirstCost) / (ifShort - ifSpare));
        return (product.Mean + z * product.Sd, (product.Price - product.FirstCost) * product.Mean - (ifShort - ifSpare) * product.Sd * Normal.PDF(0, 1, z));
    }

    /// <summary>One product's first order by a one-dimensional integral and bisection.</summary>
    private static double FirstOrderAlone(SeasonProduct product, double share)
    {
        return MathNet.Numerics.RootFinding.Bisection.FindRoot(
            order => Integrate.GaussLegendre(z => Normal.PDF(0, 1, z) * Worth(order, z), -7, 7, 1024) - product.FirstCost, 0, 5000, 1e-4);

        double Worth(double order, double z) => Math.Clamp(
            double.Lerp(product.ServedValue, product.LeftoverValue, Normal.CDF(product.Mean + z * product.Sd * Math.Sqrt(share), product.Sd * Math.Sqrt(1 - share), order)),
            product.ReturnPrice!.Value,
            product.SecondCost);
    }
}
