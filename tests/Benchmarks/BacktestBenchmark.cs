using System.Diagnostics;
using SupplyChain.Inventory.Planning;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks;

/// <summary>The backtest on four public sales histories. It takes several minutes.</summary>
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
            Vn2 with { Label = "VN2, with its in-stock file", InStock = true },
            Vn2WithTarget,
            Vending with { Label = "Vending, 95% target", FillRateTarget = 0.95 },
            CarParts with { Label = "Car parts, 95% target", FillRateTarget = 0.95 },
            Vn2WithTarget with { Label = "VN2, 95% target, a half-year earlier", Earlier = 26 },
            Vn2WithTarget with { Label = "VN2, 95% target, a year earlier", Earlier = 52 },
            OrangeJuice with { Label = "Orange juice, a half-year earlier", Earlier = 26 },
            OrangeJuice with { Label = "Orange juice, a year earlier", Earlier = 52 },
        ];
        return Task.FromResult(Markdown.Table(
            ["Sales", "Periods", "Products", "Optimized", "Textbook", "Same forecast", "Saving", "Restocked", "Predicted / realized", "Fill rate", "Textbook's", "Seconds"],
            [.. cases.Select(Measure)]));
    }

    private static string[] Measure(BacktestCase test)
    {
        var clock = Stopwatch.StartNew();
        var result = test.Run(new PlanOptions());
        var (optimized, textbook, sameForecast) = result.Methods;
        return
        [
            test.Label, $"{test.Holdout}", $"{result.Products.Count:N0}", $"{optimized.Cost:N0}", $"{textbook.Cost:N0}", $"{sameForecast.Cost:N0}",
            $"{result.Methods.Saving:0.0%}", $"{result.Methods.SavingAfterRestocking:0.0%}", $"{optimized.PredictedCost / optimized.Cost:0.00}",
            $"{optimized.FillRate:0.00%}", $"{textbook.FillRate:0.00%}", $"{clock.Elapsed.TotalSeconds:0}",
        ];
    }
}
