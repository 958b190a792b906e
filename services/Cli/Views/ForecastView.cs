using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Forecasts;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>The largest products' forecasts, what moves them, and then what a planner should look at.</summary>
internal static class ForecastView
{
    private const int MostProducts = 20;
    private const int MostReviews = 10;

    public static void Show(Page page, ForecastList list)
    {
        var largest = list.Products.OrderByDescending(product => product.Total.Sum(period => period.Mean))
            .Take(MostProducts).ToHashSet();
        foreach (var product in list.Products.Where(largest.Contains))
        {
            page.Line();
            page.Heading($"Product {product.Product}, in {Count(product.Stores.Count, "store")}");
            ShowPath(page, product, list);
            ShowEffects(page, product.About.Findings.Effects, list.Period);
            ShowReviews(page, product.About.Findings.Reviews);
        }

        if (largest.Count > 0)
        {
            page.Line();
            page.Paragraph("Demand should lie between low and high 8 times in 10. --out and --json give each store's.");
        }

        if (list.Products.Count > MostProducts)
            page.Paragraph($"These are the {MostProducts} largest of {list.Products.Count:N0}. --product ID shows another.");
        ForecastNotesView.Show(page, [.. list.Products.Select(product => product.About)]);
        SkippedView.Show(page, list.Skipped);
    }

    private static void ShowPath(Page page, ProductForecast product, ForecastList list)
    {
        List<(string Name, Func<ForecastPeriod, double> Of)> parts =
            [("drivers", period => period.Promotions), ("adjustments", period => period.Adjustments)];
        parts.RemoveAll(part => product.Total.All(period => Math.Abs(part.Of(period)) < 0.05));
        var hasParts = parts.Count > 0;
        string[] Row(ForecastPeriod period) =>
        [
            list.Periods[period.PeriodsAhead - 1], Units(period.Mean), $"{period.Low:N0}", $"{period.High:N0}",
            .. hasParts ? parts.Select(part => Signed(part.Of(period))).Prepend(Units(period.Baseline)) : [],
        ];

        var names = hasParts ? parts.Select(part => part.Name).Prepend("baseline") : [];
        page.Table([list.Period, "forecast", "low", "high", .. names], product.Total.Select(Row));
    }

    private static void ShowEffects(Page page, IReadOnlyList<DriverEffect> effects, string period)
    {
        static string Change(double factor) => $"{100 * (factor - 1):+0;-0;0}%";
        static string[] Row(DriverEffect effect) =>
            [effect.Driver, effect.Change, Change(effect.Factor), Change(effect.FactorAfter)];

        if (effects.Count > 0)
            page.Table(["driver", "with", "demand", $"the {period} after"], effects.Select(Row), textColumns: 2);
    }

    private static void ShowReviews(Page page, IReadOnlyList<AdjustmentReview> reviews)
    {
        static string[] Row(AdjustmentReview review) =>
        [
            InWords(review.Adjustment), review.Adjustment.Store ?? "all",
            $"{review.Adjustment.From} to {review.Adjustment.Until}", review.Helped ? "yes" : "no", Units(review.Sold),
            $"{Units(review.Adjusted)} ({Units(review.Unadjusted)})",
            $"{Units(review.AdjustedError)} ({Units(review.UnadjustedError)})",
        ];

        if (reviews.Count == 0)
            return;
        string[] header = ["adjustment", "store", "periods", "helped", "sold", "forecast (without)", "error (without)"];
        page.Table(header, reviews.TakeLast(MostReviews).Select(Row), textColumns: 4);
        var helped = Whole(reviews.Count(review => review.Helped));
        if (reviews.Count > MostReviews)
            page.Paragraph($"{helped} of all {Count(reviews.Count, "adjustment")} helped. --json lists them.");
    }

    private static string InWords(Adjustment adjustment)
    {
        var what = adjustment.Kind switch
        {
            AdjustmentKind.Factor => $"times {adjustment.Value}",
            AdjustmentKind.Units => $"{adjustment.Value:+0.###;-0.###} units",
            _ => "your forecast",
        };
        return adjustment.Note is { } note ? $"{what} ({note})" : what;
    }

    private static string Signed(double units) => Math.Abs(units) < 0.05 ? None : (units > 0 ? "+" : "") + Units(units);
}
