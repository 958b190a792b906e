using SupplyChain.Cli.Shell;
using SupplyChain.Files.Stock;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>The purchases and shipments that are due.</summary>
internal static class OrdersView
{
    public static void Show(Page page, OrderList orders)
    {
        foreach (var note in orders.Notes)
            page.Paragraph(note);
        page.Line();

        var rows = orders.Products.SelectMany(product => product.Due.Select(due => Row(product.Product, due.Action, due.Order))).ToList();
        if (rows.Count == 0)
        {
            page.Line($"Nothing is due for {Count(orders.Products.Count, "product")}: every position is above its reorder point.");
        }
        else
        {
            page.Table(["product", "action", "units", "position", "reorder point", "order up to"], rows, textColumns: 2);
            if (orders.Products.Any(product => product.Warehouse is not null))
            {
                page.Paragraph(
                    "The warehouse's position is that of the whole network: its own stock and open orders, plus every "
                    + "store's position.");
            }
        }
        if (orders.Products.Any(product => product.Stores.Any(store => store.Quantity < store.Request)))
            page.Paragraph("\"5 of 8\" means that the store asks for 8 and gets 5, because the warehouse is short or holds stock back. The rest is not owed.");
        SkippedView.Show(page, orders.Skipped);
    }

    /// <summary>Such as "ship to North".</summary>
    public static string InWords(string action, string location) =>
        action == OrderActions.Buy ? $"buy for {location}" : $"ship to {location}";

    private static string[] Row(string product, string action, LocationOrder order) =>
    [
        product, InWords(action, order.Id),
        order.Quantity < order.Request ? $"{Whole(order.Quantity)} of {Whole(order.Request)}" : Whole(order.Quantity),
        Whole(order.Position), Whole(order.Levels.ReorderPoint), Whole(order.Levels.OrderUpTo),
    ];
}
