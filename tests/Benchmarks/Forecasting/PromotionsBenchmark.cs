using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Benchmarks.Forecasting;

/// <summary>
/// The backtest of orange juice with its drivers, over each of its last three half-years. It takes a quarter of an hour.
/// </summary>
internal sealed class PromotionsBenchmark : IBenchmark
{
    private const int HalfYears = 3;

    public string Name => "promotions";

    public Task<string> RunAsync()
    {
        var test = BacktestCase.OrangeJuiceWithDrivers;
        List<string[]> rows = [];
        List<MethodOutcomes> all = [];
        for (var later = 0; later < HalfYears; later++)
        {
            var result = (test with { PeriodsLeftOut = later * test.Holdout }).Run(new PlanOptions());
            all.Add(result.Methods);
            rows.Insert(0, Row($"{result.Periods[0]} to {result.Periods[^1]}", result.Methods));
            Console.Error.WriteLine(string.Join("  ", rows[0]));
        }
        return Task.FromResult(Markdown.Table(
            ["Weeks", "Optimized", "Levels alone", "Textbook", "Fill rate", "Saving", "Restocked", "Predicted / realized"],
            [.. rows, Row("Together", MethodOutcomes.Sum(all, test.Holdout))]));
    }

    private static string[] Row(string label, MethodOutcomes methods) =>
    [
        label, $"{methods.Optimized.Cost:N0}", $"{methods.Levels.Cost:N0}", $"{methods.Textbook.Cost:N0}",
        $"{methods.Optimized.FillRate:0.0%}", $"{methods.Saving:0.0%}", $"{methods.SavingAfterRestocking:0.0%}",
        $"{methods.Optimized.PredictedCost / methods.Optimized.Cost:0.00}",
    ];
}
