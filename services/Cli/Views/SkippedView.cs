using SupplyChain.Cli.Shell;
using SupplyChain.Files;

namespace SupplyChain.Cli.Views;

/// <summary>The products that were left out, grouped by reason.</summary>
internal static class SkippedView
{
    public static void Show(Page page, IReadOnlyList<SkippedProduct> skipped)
    {
        if (skipped.Count == 0)
            return;
        page.Line();
        page.Heading($"Skipped {Figures.Count(skipped.Count, "product")}");
        foreach (var group in skipped.GroupBy(product => product.Reason, product => product.Product))
            page.Paragraph($"{string.Join(", ", group)}: {group.Key}");
    }
}
