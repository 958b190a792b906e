using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Inventory.Backtesting;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>The costliest products, and then the methods in all, which stay on the screen.</summary>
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
        if (result.Accuracy.Count > 0)
            ShowAccuracy(page, result.Accuracy, period);
        ShowMethods(page, result.Methods);
    }

    private static void ShowAccuracy(Page page, IReadOnlyList<ForecastAccuracy> accuracy, string period)
    {
        static string InWords(ForecastScore score) =>
            $"{Percent(score.AbsoluteError)} ({100 * score.Bias:+0.0;-0.0;0.0}%)";

        page.Table(
            ["error (bias)", "forecast", "seasonal naive", "moving average", "within the 80% band"],
            accuracy.Select(each => new[]
            {
                $"{Count(each.PeriodsAhead, period)} ahead", InWords(each.Forecast), InWords(each.SeasonalNaive),
                InWords(each.MovingAverage), Percent(each.Coverage),
            }));
        page.Paragraph($"The error is the mean absolute one for a store and {period}, as a share of the mean sales.");
    }

    private static void ShowProducts(Page page, IReadOnlyList<ProductBacktest> products) => page.Table(
        [products.Count > MostProducts ? $"{MostProducts} costliest products" : "product", "optimized", "textbook", "saving", "fill rate", "textbook's"],
        products.OrderByDescending(product => CostOfBoth(product.Methods)).Take(MostProducts).Select(product => new[]
        {
            product.Product, Amount(product.Methods.Optimized.CostWithoutPurchases),
            Amount(product.Methods.Textbook.CostWithoutPurchases),
            ServesLessForFree(product.Methods) ? "serves less" : Percent(product.Methods.Saving),
            Percent(product.Methods.Optimized.FillRate), Percent(product.Methods.Textbook.FillRate),
        }));

    private static double CostOfBoth(MethodOutcomes methods) =>
        methods.Optimized.CostWithoutPurchases + methods.Textbook.CostWithoutPurchases;

    /// <summary>Under fill-rate targets a shortage has no price, so serving less would pass for a saving.</summary>
    private static bool ServesLessForFree(MethodOutcomes methods) =>
        methods.Optimized.CostSplit.Shortage == 0
        && methods.Textbook.FillRate - methods.Optimized.FillRate > ComparableFillRates;

    private static void ShowMethods(Page page, MethodOutcomes methods)
    {
        List<(string Name, MethodOutcome Outcome)> rivals =
            [
                ("levels alone", methods.Levels), ("textbook", methods.Textbook),
                ("textbook, same forecast", methods.TextbookSameForecast),
            ];
        if (methods.Present is { } present)
            rivals.Insert(0, ("your rule", present));
        string[] Row(string name, Func<MethodOutcome, string> figure) =>
            [name, figure(methods.Optimized), .. rivals.Select(rival => figure(rival.Outcome))];

        var fillRate = methods.Optimized.FillRate;
        page.Table(
            ["in all", "optimized", .. rivals.Select(rival => rival.Name)],
            [
                Row("cost", method => Amount(method.Cost)),
                Row("- holding", method => Amount(method.CostSplit.Holding)),
                Row("- shortage", method => Amount(method.CostSplit.Shortage)),
                Row("- ordering", method => Amount(method.CostSplit.Ordering)),
                Row("- purchase", method => Amount(method.CostSplit.Purchase)),
                Row("fill rate", method => Percent(method.FillRate)),
                Row("mean stock", method => Amount(method.MeanStock)),
                Row($"cost at {Percent(fillRate)} fill rate", method => Amount(method.AtFillRate(fillRate)?.Cost)),
                Row($"mean stock at {Percent(fillRate)}", method => Amount(method.AtFillRate(fillRate)?.MeanStock)),
                Row(
                    "predicted cost",
                    method => ReferenceEquals(method, methods.Present) ? None : Amount(method.PredictedCost)),
                Row("opening stock", method => Whole(method.OpeningStock)),
                Row("closing stock", method => Whole(method.ClosingStock)),
            ]);
        page.Paragraph(
            "\"Optimized\" is what \"supplychain replenish\" would have ordered. "
            + "For the rows at its fill rate, each other method's safety stock was raised or lowered until it "
            + "served as much."
            + (methods.Textbook.CostSplit.Purchase > 0 ? " Savings, and the costs by product, leave out purchases." : ""));
        page.Facts([.. Savings(methods)]);
    }

    private static IEnumerable<(string, string)> Savings(MethodOutcomes methods)
    {
        if (methods.Present is { } present)
            yield return ("Your rule", Against(present, methods));
        yield return ("Textbook", Against(methods.Textbook, methods));
        yield return ("Levels alone", Against(methods.Levels, methods));
        if (!HasSameFillRate(methods.Textbook, methods) && methods.Optimized.CostSplit.Shortage == 0)
            yield break;

        var fromForecast = $"{Percent(methods.SavingFromForecast)} from the forecast";
        var itsFillRate = Percent(methods.Textbook.FillRate);
        yield return ("Saving", $"{Percent(methods.Saving)} on the textbook as it is, at its {itsFillRate} fill rate");
        yield return ("Of which", $"{fromForecast} and {Percent(methods.SavingFromOptimizer)} from the optimizer");
        yield return ("Restocked", $"{Percent(methods.SavingAfterRestocking)} once each method's stock is brought back to where it began");
    }

    private static bool HasSameFillRate(MethodOutcome rival, MethodOutcomes methods) =>
        Math.Abs(rival.FillRate - methods.Optimized.FillRate) <= ComparableFillRates;

    /// <summary>A method that serves less can look cheaper, so costs are compared only at the same fill rate.</summary>
    private static string Against(MethodOutcome rival, MethodOutcomes methods)
    {
        var ours = methods.Optimized;
        var ourCost = ours.CostWithoutPurchases;
        if (rival.AtFillRate(ours.FillRate) is var (_, stock) && rival.CostWithoutPurchasesAt(ours.FillRate) is { } cost)
        {
            return $"at the same {Percent(ours.FillRate)} fill rate, optimized costs {Change(ourCost, cost)} and "
                + $"holds {Change(ours.MeanStock, stock)} stock";
        }
        var costs = HasSameFillRate(rival, methods)
            ? $"optimized costs {Change(ourCost, rival.CostWithoutPurchases)}"
            : "the costs cannot be compared";
        return $"it serves {Percent(rival.FillRate)} against {Percent(ours.FillRate)}, which no safety stock evens "
            + $"out; {costs}";
    }

    private static string Change(double ours, double theirs)
    {
        if (theirs == 0)
            return ours > 0 ? "more" : "no more";
        return $"{Percent(Math.Abs(ours / theirs - 1))} {(ours <= theirs ? "less" : "more")}";
    }
}
