using System.Globalization;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Planning;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks;

/// <summary>How far the search's random numbers alone move a backtest. It takes a few minutes.</summary>
internal sealed class BacktestSeedsBenchmark : IBenchmark
{
    private const int Seeds = 6;

    public string Name => "backtest-seeds";

    public Task<string> RunAsync() => Task.FromResult(Markdown.Table(
        ["Sales", "Saving", "Saving of the levels alone", "Fill rate"],
        [Measure(Vending)]));

    private static string[] Measure(BacktestCase test)
    {
        var runs = Enumerable.Range(1, Seeds).Select(seed => test.Run(new PlanOptions { Seed = seed }).Methods).ToList();
        string Range(Func<MethodOutcomes, double> figure, string format)
        {
            string Text(double value) => value.ToString(format, CultureInfo.InvariantCulture);
            return $"{Text(runs.Average(figure))} ({Text(runs.Min(figure))} to {Text(runs.Max(figure))})";
        }

        return
        [
            test.Label,
            Range(run => run.Saving, "0.0%"),
            Range(run => 1 - run.Levels.Cost / run.Textbook.Cost, "0.0%"),
            Range(run => run.Optimized.FillRate, "0.0%"),
        ];
    }
}
