using System.Globalization;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// Whether one boosted-tree model across all series, blended with the product's forecast, would lower its error and cost.
/// </summary>
internal sealed class BoostedTreesBenchmark : IBenchmark
{
    private const string Signed = "+0.0%;-0.0%;0.0%";

    public string Name => "boosted-trees";

    public Task<string> RunAsync()
    {
        List<string[]> scores = [], times = [];
        foreach (var test in BoostingCase.All)
        {
            var (rows, seconds) = Measure(test);
            scores.AddRange(rows);
            times.Add(seconds);
        }
        string[] header = ["Sales", "Blended with", "Weight", "Absolute error", "Root squared error", "Bias", "Cost"];
        string[] timeHeader = ["Sales", "Our forecast: processor seconds", "One training of the trees"];
        return Task.FromResult($"{Markdown.Table(header, scores)}\n\n{Markdown.Table(timeHeader, times)}");
    }

    private static (List<string[]> Scores, string[] Seconds) Measure(BoostingCase test)
    {
        var history = test.Sales.Read().History;
        var series = Series.AllOf(history);
        var holdout = test.Sales.Holdout;
        var firstReported = history.Periods.Count - test.Holdouts * holdout;

        // One more holdout comes before the reported ones, to give the blends their first weights.
        var firstOrigin = firstReported - holdout;
        var current = CurrentForecasts.Of(history, series, firstOrigin);
        var trees = TreeForecasts.Of(series, history.PeriodsPerYear!.Value, firstOrigin, retrainEvery: holdout / 2);
        var blends = Challengers.All(series, current.Means, trees.Means, firstOrigin)
            .Select(each => (each.Name, Blend: RollingBlend.Of(series, current.Means, each.Means, firstReported, holdout)))
            .ToList();

        var game = new OrderingGame(series, current);
        List<string[]> rows = [];
        for (var start = firstReported; start < history.Periods.Count; start += holdout)
        {
            var label = $"{test.Sales.Label}, periods {start + 1}–{start + holdout}";
            var alone = Score.Of(series, game, current.Means, start, holdout);
            rows.Add([label, "nothing", "", .. Errors(alone), $"{alone.Costs.Sum():N0}"]);
            foreach (var (name, blend) in blends)
            {
                var score = Score.Of(series, game, blend.Means, start, holdout);
                var weight = blend.Weights.Skip(start).Take(holdout - OrderingGame.LeadTime).Average();
                var (change, standardError) = score.CostAgainst(alone);
                rows.Add(["", name, $"{weight:0.00}", .. Errors(score), $"{Percent(change)} ± {100 * standardError:0.0}"]);
            }
        }
        return (rows, [test.Sales.Label, $"{current.Seconds:0.0}", $"{trees.TrainingSeconds:0.0}"]);
    }

    private static string[] Errors(Score score) =>
        [$"{score.AbsoluteError:0.0%}", $"{score.RootSquaredError:0.0%}", Percent(score.Bias)];

    private static string Percent(double share) => share.ToString(Signed, CultureInfo.InvariantCulture);
}
