using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Planning;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks;

/// <summary>The backtest on four public sales histories. It takes a quarter of an hour.</summary>
internal sealed class BacktestBenchmark : IBenchmark
{
    public string Name => "backtest";

    public Task<string> RunAsync()
    {
        BacktestCase[] cases =
        [
            Vn2,
            OrangeJuice,
            Vending,
            CarParts,
            Vn2WithTarget,
            Vending with { Label = "Vending, 95% target", FillRateTarget = 0.95 },
        ];
        return Task.FromResult(Markdown.Table(
            [
                "Sales", "Periods", "Products", "Optimized", "Levels alone", "Textbook", "Fill rate", "Levels'",
                "Textbook's", "Saving", "Restocked",
                "At equal fill rate", "On the levels, at equal fill rate", "Predicted / realized", "Processor seconds",
            ],
            [.. cases.Select(Measure)]));
    }

    private static string[] Measure(BacktestCase test)
    {
        var (result, seconds) = Timing.OnProcessor(() => test.Run(new PlanOptions()));
        var methods = result.Methods;
        var (optimized, levels, textbook) = (methods.Optimized, methods.Levels, methods.Textbook);
        string AtEqualFillRate(MethodOutcome rival) =>
            methods.SavingAtEqualFillRate(rival) is { } saving ? $"{saving:0.0%}" : "none";
        string[] row =
        [
            test.Label, $"{test.Holdout}", $"{result.Products.Count:N0}", $"{optimized.Cost:N0}", $"{levels.Cost:N0}",
            $"{textbook.Cost:N0}",
            $"{optimized.FillRate:0.0%}", $"{levels.FillRate:0.0%}", $"{textbook.FillRate:0.0%}", $"{methods.Saving:0.0%}",
            $"{methods.SavingAfterRestocking:0.0%}", AtEqualFillRate(textbook),
            AtEqualFillRate(levels),
            $"{optimized.PredictedCost / optimized.Cost:0.00}", $"{seconds:0}",
        ];
        Console.Error.WriteLine(string.Join("  ", row));
        return row;
    }
}
