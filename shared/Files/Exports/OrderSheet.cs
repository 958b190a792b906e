using SupplyChain.Files.Stock;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Exports;

/// <summary>The orders to place now: a row for each purchase, and for each store that asks for or gets a shipment.</summary>
public static class OrderSheet
{
    public static ExportSheet Of(IReadOnlyList<ProductOrders> products) => new(
        "Orders",
        ["product", "location", "action", "quantity", "request", "position", "reorderPoint", "orderUpTo"],
        products.SelectMany(product => product.Due.Select(due => Row(product.Product, due.Action, due.Order))));

    /// <summary>Today's orders with their reasons. A location that gets nothing has no row.</summary>
    public static ExportSheet Of(IReadOnlyList<ProductReplenishment> products) => new(
        "Orders",
        [
            "product", "location", "action", "quantity", "onHand", "onOrder", "dueLater", "periods", "demand",
            "stockOnArrival", "chanceOfRunningOut", "chanceWithoutOrder",
        ],
        from product in products
        from due in product.Lines
        where due.Line.Quantity > 0
        select Row(product.Product, due.Action, due.Line))
    {
        Words = new Dictionary<string, string>
        {
            ["onHand"] = "In stock",
            ["onOrder"] = "On its way",
            ["periods"] = "Periods until the next delivery",
            ["demand"] = "Demand until then",
            ["stockOnArrival"] = "Stock expected on arrival",
            ["chanceWithoutOrder"] = "Chance if not ordered",
        },
    };

    private static SheetCell[] Row(string product, string action, OrderLine line)
    {
        var reason = line.Reason;
        return
        [
            product, line.Id, action, line.Quantity, reason.OnHand, reason.OnOrder, reason.DueLater, reason.Periods,
            Math.Round(reason.Demand, 1),
            Math.Round(reason.StockOnArrival, 1), Math.Round(reason.ChanceOfRunningOut, 2),
            Math.Round(reason.ChanceWithoutOrder, 2),
        ];
    }

    private static SheetCell[] Row(string product, string action, LocationOrder order) =>
        [product, order.Id, action, order.Quantity, order.Request, order.Position, order.Levels.ReorderPoint, order.Levels.OrderUpTo];
}
