using SupplyChain.Cli.Shell;
using SupplyChain.Files.Purchasing;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>Each supplier's order today, or why there is none.</summary>
internal static class PurchaseOrdersView
{
    public static void Show(Page page, IReadOnlyList<DatedPurchaseOrder> orders)
    {
        foreach (var dated in orders)
        {
            var order = dated.Order;
            page.Line();
            page.Heading($"{(order.Supplier.Length > 0 ? order.Supplier : "No supplier")}: {Verdict(dated)}");
            if (dated.IsPlaced)
                Lines(page, dated);
            var next = !dated.IsPlaced && dated.NextOrderDay is { } day ? $" The next order day is {day}." : "";
            foreach (var text in order.Notes.Prepend(order.Reason + next))
                page.Paragraph(text);
        }
    }

    /// <summary>Such as "120 wanted; the budget costs 14.20". Empty for a line that no limit has changed.</summary>
    public static string InWords(OrderLimit? limit) => limit?.Kind switch
    {
        null => "",
        LimitKind.OrderDays => "not an order day",
        var kind => $"{Whole(limit.Wanted)} wanted; {NameOf(kind.Value)} costs {CostOf(limit)}",
    };

    private static string CostOf(OrderLimit limit) => limit.Cost > 0 ? Money(limit.Cost) : "nothing";

    private static string NameOf(LimitKind kind) => kind switch
    {
        LimitKind.OrderCost => "waiting",
        LimitKind.Capacity => "the capacity",
        LimitKind.MinimumValue => "the minimum value",
        LimitKind.FullLoad => "the full load",
        _ => "the budget",
    };

    private static string Verdict(DatedPurchaseOrder dated)
    {
        var order = dated.Order;
        var value = order.Value > 0 ? $", worth {Money(order.Value)}" : "";
        var loads = order.Loads is { } share ? $", {share:0.##} {(Math.Round(share, 2) == 1 ? "load" : "loads")}" : "";
        return order.Verdict switch
        {
            PurchaseVerdict.Order => $"order on {dated.OrderOn}{value}{loads}",
            PurchaseVerdict.Wait => "wait",
            PurchaseVerdict.NotAnOrderDay => "not an order day",
            _ => "nothing to order",
        };
    }

    private static void Lines(Page page, DatedPurchaseOrder order) => page.Table(
        ["product", "deliver to", "units", "unit cost", "value", "due"],
        from dated in order.Lines
        let line = dated.Line
        where line.Quantity > 0
        select new[]
        {
            line.Product, line.Location, Whole(line.Quantity), line.UnitCost > 0 ? $"{line.UnitCost:#,0.00####}" : None,
            line.UnitCost > 0 ? Money(line.Value) : None, dated.Due ?? None,
        },
        textColumns: 2);
}
