using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>Each product's policy, and then the totals, which stay on the screen.</summary>
internal static class PlanView
{
    private const int MostProductsCompared = 20;

    /// <param name="period">What a period is, such as "week".</param>
    /// <param name="withLevels">False for the summary alone.</param>
    public static void Show(Page page, AssortmentPlan plan, string period, bool withLevels)
    {
        if (withLevels && plan.Products.Count > 0)
        {
            foreach (var product in plan.Products)
            {
                page.Line();
                page.Heading($"Product {product.Plan.Product}");
                PolicyView.Show(page, product.Plan.Network, product.Plan.Result, period);
                if (product.Supplier is not null)
                    page.Paragraph($"Its supplier is {product.Supplier}.");
                if (!product.Decision.Published)
                    page.Paragraph($"The levels in force stay. {product.Decision.Reason}");
                foreach (var note in product.Forecast.Notes)
                    page.Paragraph(note);
            }
            page.Line();
            PolicyView.Explain(page, [.. plan.Products.Select(product => product.Plan.Result)], period);
        }
        foreach (var note in plan.Reviews(period))
            page.Paragraph(note);
        ForecastNotesView.Show(page, [.. plan.Products.Select(product => product.Forecast)], withNotes: !withLevels);
        SkippedView.Show(page, plan.Skipped);
        if (plan.Products.Count > (withLevels ? 1 : 0) || plan.Together.Suppliers.Count > 0)
            Summarize(page, plan, period);
    }

    private static bool MissesTarget(ProductPlan product) => product.Result.MissedTargets(product.Network).Count > 0;

    private static void Summarize(Page page, AssortmentPlan plan, string period)
    {
        page.Line();
        page.Heading($"Planned {Count(plan.Products.Count, "product")} in {plan.Seconds:0.0} s" + (plan.Skipped.Count > 0 ? $", and skipped {Whole(plan.Skipped.Count)}" : ""));
        var dearest = plan.Products.Select(product => product.Plan).OrderByDescending(product => product.Result.Cost.Mean);
        page.Table(
            [plan.Products.Count > MostProductsCompared ? $"{MostProductsCompared} costliest products" : "product", "stores", $"cost a {period}", "fill rate", "saving", "gap"],
            dearest.Take(MostProductsCompared).Select(product => new[]
            {
                product.Product, Whole(product.Network.Stores.Count), WithError(product.Result.Cost),
                Percent(product.Result.Report.FillRate),
                MissesTarget(product) ? "target missed" : Percent(product.Result.Saving), Percent(product.Result.Gap),
            }));
        RhythmView.Show(page, plan.Together.Suppliers, period);
        page.Facts(
            ("Cost", $"{Amount(plan.Totals.Cost)} a {period} for all products"),
            ("Fill rate", Percent(plan.FillRate)),
            ("Saving", plan.Products.Count(product => MissesTarget(product.Plan)) is > 0 and var missing
                ? SavingText.NotComparable(Count(missing, "product"))
                : SavingText.OnTextbook(plan.Totals)),
            ("Gap", plan.LowerBound is null
                ? $"not known: no lower bound is valid for {Count(plan.Totals.Unbounded, "product")}"
                : $"{Percent(plan.Gap)}: on these forecasts, no policy of any kind can cost less than "
                    + $"{Amount(plan.LowerBound)}{SavingText.GapWithoutPurchases(plan.Totals)}"));
    }
}
