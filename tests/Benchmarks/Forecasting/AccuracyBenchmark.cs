using SupplyChain.Inventory.Backtesting;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks.Forecasting;

/// <summary>The backtest's figures of accuracy on the public sales histories, without its replay of orders.</summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    public string Name => "forecast-accuracy";

    public Task<string> RunAsync()
    {
        BacktestCase[] cases = [Vn2 with { HasInStockMarks = true }, OrangeJuice, OrangeJuiceWithDrivers, Vending, CarParts];
        return Task.FromResult(Markdown.Table(
            ["Sales", "Ahead", "In the band", "Absolute error", "Root mean square error", "Bias"],
            cases.SelectMany(Measure)));
    }

    private static IEnumerable<string[]> Measure(BacktestCase test)
    {
        var (history, termsFor) = test.Read();
        var tallies = AccuracyTally.NearAndFar();
        foreach (var past in Past.BeforeEachReplanning(history, new BacktestOptions(test.Holdout), default))
        {
            foreach (var product in history.Products)
            {
                var forecast = past.Forecast(product, termsFor(product));
                Array.ForEach(tallies, tally => tally.Add(forecast, past.Known, product));
            }
        }
        return AccuracyTally.Sum([tallies]).Select(accuracy => Row(test.Label, accuracy));
    }

    private static string[] Row(string label, ForecastAccuracy accuracy)
    {
        ForecastScore[] scores = [accuracy.Forecast, accuracy.MovingAverage, accuracy.SeasonalNaive];
        string Each(Func<ForecastScore, string> figure) => string.Join(" / ", scores.Select(figure));
        return
        [
            label, $"{accuracy.PeriodsAhead}", $"{accuracy.Coverage:0.0%}",
            Each(score => $"{100 * score.AbsoluteError:0.0}"),
            Each(score => $"{100 * score.RootMeanSquareError:0}"),
            Each(score => $"{100 * score.Bias:+0.0;-0.0}"),
        ];
    }
}
