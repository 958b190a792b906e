using SupplyChain.Files.Purchasing;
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

    /// <summary>
    /// Today's orders with their reasons. A location that gets nothing has no row. If a limit has changed any
    /// of them, three more columns say so.
    /// </summary>
    public static ExportSheet Of(IReadOnlyList<ProductReplenishment> products)
    {
        var lines = products.SelectMany(product => product.Lines, (_, due) => due.Line);
        return Of(products, withLimits: lines.Any(line => line is { Quantity: > 0, Limit: not null }));
    }

    private static ExportSheet Of(IReadOnlyList<ProductReplenishment> products, bool withLimits) => new(
        "Orders",
        [
            "product", "location", "action", "quantity", "onHand", "onOrder", "dueLater", "periods", "demand",
            "stockOnArrival", "chanceOfRunningOut", "chanceWithoutOrder",
            .. withLimits ? ["limit", "wanted", "limitCost"] : Array.Empty<string>(),
        ],
        from product in products
        from due in product.Lines
        where due.Line.Quantity > 0
        select (SheetCell[])[.. Row(product.Product, due.Action, due.Line), .. withLimits ? Cells(due.Line.Limit) : []])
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

    private static SheetCell[] Cells(OrderLimit? limit) =>
        limit is null ? new SheetCell[3] : [PurchaseOrderJson.NameOf(limit.Kind), limit.Wanted, Math.Round(limit.Cost, 2)];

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
