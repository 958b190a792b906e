using System.Diagnostics;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Benchmarks;

/// <summary>The backtest on four public sales histories, which are kept beside the checkout. It takes several minutes.</summary>
internal sealed class BacktestBenchmark : IBenchmark
{
    public string Name => "backtest";

    public Task<string> RunAsync()
    {
        Case[] cases =
        [
            new("VN2", "vn2", 26),
            new("Orange juice", "orange-juice", 26),
            new("Vending", "vending", 8),
            new("Car parts", "car-parts", 12),
            new("VN2, with its in-stock file", "vn2", 26, InStock: true),
            new("VN2, 95% fill-rate target", "vn2", 26, FillRateTarget: 0.95),
            new("Vending, 95% target", "vending", 8, FillRateTarget: 0.95),
            new("Car parts, 95% target", "car-parts", 12, FillRateTarget: 0.95),
            new("VN2, 95% target, a half-year earlier", "vn2", 26, FillRateTarget: 0.95, Earlier: 26),
            new("VN2, 95% target, a year earlier", "vn2", 26, FillRateTarget: 0.95, Earlier: 52),
            new("Orange juice, a half-year earlier", "orange-juice", 26, Earlier: 26),
            new("Orange juice, a year earlier", "orange-juice", 26, Earlier: 52),
        ];
        return Task.FromResult(Markdown.Table(
            ["Sales", "Periods", "Products", "Optimized", "Textbook", "Same forecast", "Saving", "Restocked", "Predicted / realized", "Fill rate", "Textbook's", "Seconds"],
            [.. cases.Select(Measure)]));
    }

    private static string[] Measure(Case test)
    {
        var clock = Stopwatch.StartNew();
        string PathOf(string file) => Repository.PathOf($"../shared/data/{test.Folder}/{file}");
        var settings = SettingsJson.ReadFile(PathOf("settings.json"));
        using var file = File.OpenRead(PathOf("sales.csv"));
        var sales = SalesFile.Read(file, settings.Sales);
        if (test.InStock)
        {
            using var marks = File.OpenRead(PathOf("in-stock.csv"));
            sales = InStockFile.Mark(sales, marks);
        }

        var result = Backtester.Run(Past.WithoutLast(sales.History, test.Earlier), Terms, new BacktestOptions(test.Holdout));
        var (optimized, textbook, sameForecast) = result.Methods;
        return
        [
            test.Label, $"{test.Holdout}", $"{result.Products.Count:N0}", $"{optimized.Cost:N0}", $"{textbook.Cost:N0}", $"{sameForecast.Cost:N0}",
            $"{result.Methods.Saving:0.0%}", $"{result.Methods.SavingAfterRestocking:0.0%}", $"{optimized.PredictedCost / optimized.Cost:0.00}",
            $"{optimized.FillRate:0.00%}", $"{textbook.FillRate:0.00%}", $"{clock.Elapsed.TotalSeconds:0}",
        ];

        ProductTerms Terms(ProductSales product)
        {
            var terms = settings.TermsFor(product);
            return test.FillRateTarget is null
                ? terms
                : new ProductTerms(terms.Warehouse, terms.Stores.ToDictionary(store => store.Key, store => store.Value with { BackorderCost = 0, FillRateTarget = test.FillRateTarget }));
        }
    }

    /// <param name="Earlier">How many periods before the history's end the replay ends.</param>
    private sealed record Case(string Label, string Folder, int Holdout, bool InStock = false, double? FillRateTarget = null, int Earlier = 0);
}
