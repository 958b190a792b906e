using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>How often each supplier's products are ordered together, and their certificate.</summary>
internal static class RhythmView
{
    public static void Show(Page page, IReadOnlyList<SupplierPlan> suppliers, string period)
    {
        if (suppliers.Count == 0)
            return;
        page.Table(
            ["supplier", "review", "products", $"cost a {period}", "of which its order cost", "lower bound", "gap"],
            suppliers.Select(plan => Row(plan, period)),
            textColumns: 2);
        if (suppliers.Any(plan => plan.Certificate is null))
            page.Paragraph("A supplier's cost and bound are for all of its products, so --product leaves them out.");
    }

    private static string[] Row(SupplierPlan plan, string period)
    {
        var review = plan.Rhythm.Interval > 1 ? $"once in {Count(plan.Rhythm.Interval, period)}"
            : plan.Supplier.OrderDays is null ? $"every {period}"
            : "every order day";
        return plan.Certificate is not { } together ? [plan.Supplier.Id, review, None, None, None, None, None] :
        [
            plan.Supplier.Id, review, Whole(together.Products), WithError(together.Cost),
            Amount(plan.Supplier.OrderCost * together.Orders), Amount(together.LowerBound), Percent(together.Gap),
        ];
    }
}
