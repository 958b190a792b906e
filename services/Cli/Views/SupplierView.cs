using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>The levels of products that are ordered together, and their certificate.</summary>
internal static class SupplierView
{
    public static void Show(Page page, string supplier, SupplierGroup group, SupplierResult result)
    {
        var when = result.Interval == 1 ? "every period" : $"once in {Count(result.Interval, "period")}";
        var shared = Amount(group.OrderCost * result.Orders);
        page.Table(
            ["product", "location", "reorder point", "order up to", "mean stock", "fill rate"],
            result.Products.SelectMany(Rows),
            textColumns: 2);
        page.Facts(
            ("Review", $"all products of {supplier} together, {when}"),
            ("Cost", $"{WithError(result.Cost)} a period, of which {shared} is the supplier's order cost"),
            ("Gap", result.LowerBound is null
                ? $"not known. {result.NoBoundReason}"
                : $"{Percent(result.Gap)}: no policy of any kind can cost less than {Amount(result.LowerBound)}"));
        page.Line();
        page.Paragraph(
            "At a review, order each product whose position (on hand, plus on the way, less backorders) is at or below its "
            + "reorder point, up to the other level. The levels hold only with that interval.");
        if (result.Products.Any(product => product.Policy.HasWarehouse))
            page.Paragraph("A warehouse's pair is for its whole network's position. It ships in every period.");
    }

    private static IEnumerable<string[]> Rows(PlannedProduct product)
    {
        var stores = product.Policy.Stores.Select(store => store.ToLevels());
        IEnumerable<Levels> pairs = product.Policy.HasWarehouse ? stores.Prepend(product.Policy.Warehouse) : stores;
        return pairs.Zip(product.Report.Locations(), (pair, location) => new[]
        {
            product.Product, location.Id, Whole(pair.ReorderPoint), Whole(pair.OrderUpTo),
            Amount(location.OnHand), Percent(location.FillRate),
        });
    }
}
