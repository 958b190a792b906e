namespace SupplyChain.Files.Exports;

/// <summary>One line of an order list.</summary>
/// <param name="Action"><c>buy</c> or <c>ship</c>.</param>
/// <param name="Value">Null without a unit cost.</param>
/// <param name="Due">The period in which it should arrive, if that is known.</param>
public sealed record OrderListLine(
    string? Supplier, string Product, string Location, string Action, int Quantity, double? Value, string? Due);

/// <summary>Orders as a supplier or the warehouse's pickers get them: what, where to and by when.</summary>
public static class OrderListSheet
{
    public static ExportSheet Of(IReadOnlyList<OrderListLine> lines) => new(
        "Orders",
        ["supplier", "product", "location", "action", "quantity", "value", "due"],
        lines.Select<OrderListLine, SheetCell[]>(line =>
            [line.Supplier, line.Product, line.Location, line.Action, line.Quantity, line.Value, line.Due]));
}
