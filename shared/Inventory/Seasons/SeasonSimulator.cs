using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Seasons;

/// <summary>Plays a season many times, for what an expectation hides: the range of the profit and the risk of a loss.</summary>
public static class SeasonSimulator
{
    /// <summary>From the first order on: each run learns something, places its best second order, and meets its demand.</summary>
    /// <param name="runs">From 2 to 10,000,000.</param>
    public static SeasonOutcome FromFirstOrder(Season season, ProductPair firstOrder, int seed = 1, int runs = 20_000, CancellationToken cancellation = default)
    {
        SeasonRules.Order(firstOrder, "firstOrder");
        var learned = season.Forecast.WithVarianceShare(season.InformationShare);
        var remaining = season.Forecast.WithVarianceShare(1 - season.InformationShare);
        var second = LastOrder.Anticipated(season);
        return Play(season, firstOrder, Run, seed, runs, cancellation);

        (ProductPair, ProductPair) Run(Random random)
        {
            var mean = Draw(learned, random);
            return (second.Search(mean, LastOrder.Close).Best(firstOrder), Draw(remaining with { Mean = mean }, random));
        }
    }

    /// <summary>From the second order on: each run meets its demand with the plan's final quantity.</summary>
    /// <param name="runs">From 2 to 10,000,000.</param>
    public static SeasonOutcome FromSecondOrder(Season season, SecondOrderPlan plan, int seed = 1, int runs = 100_000, CancellationToken cancellation = default) =>
        Play(season, plan.Ordered, random => (plan.FinalQuantity, Draw(plan.Forecast, random)), seed, runs, cancellation);

    private static ProductPair Draw(SeasonForecast forecast, Random random) => forecast.At(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1));

    private static SeasonOutcome Play(
        Season season, ProductPair ordered, Func<Random, (ProductPair Stock, ProductPair Demand)> run, int seed, int runs, CancellationToken cancellation)
    {
        var profits = new double[Require.InRange(runs, 2, 10_000_000, "runs")];
        var random = new MersenneTwister(seed, threadSafe: false);
        ProductPair allDemand = default, allUnserved = default, allLeftOver = default;
        var allSubstituted = 0.0;
        for (var i = 0; i < runs; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (stock, drawn) = run(random);
            var demand = drawn.Positive();
            var (spare, waiting) = (stock.Minus(demand).Positive(), demand.Minus(stock).Positive());
            var substituted = Math.Min(spare.Premium, waiting.Standard);
            var unserved = waiting with { Standard = waiting.Standard - substituted };
            var leftOver = spare with { Premium = spare.Premium - substituted };
            profits[i] = Revenue(Grade.Premium) + Revenue(Grade.Standard) - season.PurchaseCost(ordered, stock);
            (allDemand, allUnserved, allLeftOver) = (allDemand.Plus(demand), allUnserved.Plus(unserved), allLeftOver.Plus(leftOver));
            allSubstituted += substituted;

            double Revenue(Grade grade) => season[grade].Price * (demand[grade] - unserved[grade])
                + season[grade].LeftoverValue * leftOver[grade] - season[grade].ShortagePenalty * unserved[grade];
        }

        Array.Sort(profits);
        return new SeasonOutcome(
            runs,
            Estimate.Of(profits),
            new ProfitRange(Percentile(5), Percentile(25), Percentile(50), Percentile(75), Percentile(95)),
            ChanceOfLoss: profits.Count(profit => profit < 0) / (double)runs,
            FillRate: ProductPair.Of(grade => allDemand[grade] > 0 ? 1 - allUnserved[grade] / allDemand[grade] : 1),
            allSubstituted / runs,
            ProductPair.Of(grade => allLeftOver[grade] / runs));

        double Percentile(int percent) => SortedArrayStatistics.Percentile(profits, percent);
    }
}
