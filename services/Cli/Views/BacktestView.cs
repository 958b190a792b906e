using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Inventory.Backtesting;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>The costliest products, and then the three methods in all, which stay on the screen.</summary>
internal static class BacktestView
{
    private const int MostProducts = 20;

    /// <summary>Fill rates further apart than this make costs alone a poor comparison, where shortages have no price.</summary>
    private const double ComparableFillRates = 0.01;

    /// <param name="period">What a period is, such as "week".</param>
    public static void Show(Page page, BacktestResult result, string period)
    {
        SkippedView.Show(page, [.. result.Skipped.Select(skipped => new SkippedProduct(skipped.Product, skipped.Reason))]);
        page.Line();
        page.Heading($"Replayed {Count(result.Products.Count, "product")} over {Count(result.Periods.Count, period)}, {result.Periods[0]} to {result.Periods[^1]}");
        if (result.Products.Count > 1)
            ShowProducts(page, result.Products);
        ShowMethods(page, result.Methods);
    }

    private static void ShowProducts(Page page, IReadOnlyList<ProductBacktest> products) => page.Table(
        [products.Count > MostProducts ? $"{MostProducts} costliest products" : "product", "optimized", "textbook", "saving", "fill rate", "textbook's"],
        products.OrderByDescending(product => product.Methods.Optimized.Cost + product.Methods.Textbook.Cost).Take(MostProducts).Select(product => new[]
        {
            product.Product, Amount(product.Methods.Optimized.Cost), Amount(product.Methods.Textbook.Cost),
            Percent(product.Methods.Saving), Percent(product.Methods.Optimized.FillRate), Percent(product.Methods.Textbook.FillRate),
        }));

    private static void ShowMethods(Page page, MethodOutcomes methods)
    {
        string[] Row(string name, Func<MethodOutcome, string> figure) =>
            [name, figure(methods.Optimized), figure(methods.Textbook), figure(methods.TextbookSameForecast)];

        page.Table(
            ["in all", "optimized", "textbook", "textbook, same forecast"],
            [
                Row("cost", method => Amount(method.Cost)),
                Row("- holding", method => Amount(method.CostSplit.Holding)),
                Row("- shortage", method => Amount(method.CostSplit.Shortage)),
                Row("- ordering", method => Amount(method.CostSplit.Ordering)),
                Row("- purchase", method => Amount(method.CostSplit.Purchase)),
                Row("predicted cost", method => Amount(method.PredictedCost)),
                Row("fill rate", method => Percent(method.FillRate)),
                Row("opening stock", method => Whole(method.OpeningStock)),
                Row("closing stock", method => Whole(method.ClosingStock)),
            ]);
        page.Facts(
            ("Saving", $"{Percent(methods.Saving)} on the textbook policy with a 13-period moving average"),
            ("Of which", $"{Percent(methods.SavingFromForecast)} from the forecast and {Percent(methods.SavingFromOptimizer)} from the optimizer"),
            ("Restocked", $"{Percent(methods.SavingAfterRestocking)} once each method's stock is brought back to where it began"));
        if (methods.Optimized.CostSplit.Shortage + methods.Textbook.CostSplit.Shortage == 0
            && Math.Abs(methods.Optimized.FillRate - methods.Textbook.FillRate) > ComparableFillRates)
        {
            page.Paragraph("Under a fill-rate target a shortage costs nothing, so a method that serves less looks cheaper. Read the costs beside the fill rates.");
        }
    }
}
