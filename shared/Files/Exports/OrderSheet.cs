using SupplyChain.Files.Stock;

namespace SupplyChain.Files.Exports;

/// <summary>The orders to place now: a row for each purchase, and for each store that asks for or gets a shipment.</summary>
public static class OrderSheet
{
    public static ExportSheet Of(IReadOnlyList<ProductOrders> products) => new(
        "Orders",
        ["product", "location", "action", "quantity", "request", "position", "reorderPoint", "orderUpTo"],
        products.SelectMany(product => product.Due.Select(due => Row(product.Product, due.Action, due.Order))));

    private static SheetCell[] Row(string product, string action, LocationOrder order) =>
        [product, order.Id, action, order.Quantity, order.Request, order.Position, order.Levels.ReorderPoint, order.Levels.OrderUpTo];
}
