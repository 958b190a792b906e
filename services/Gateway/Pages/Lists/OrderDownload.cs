using SupplyChain.Files.Exports;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>Today's order list as a file: the lines that await a decision, or those that were accepted.</summary>
internal static class OrderDownload
{
    private enum Stage
    {
        Proposed,
        Accepted,
    }

    public static async Task GetAsync(
        HttpResponse response,
        ProductIndex index,
        PageWork work,
        string? group,
        string by = "supplier",
        string format = "csv",
        string which = "proposed",
        CancellationToken cancellation = default)
    {
        var grouping = QueryChoice.Read<OrderGrouping>(by, "by");
        var sheetFormat = QueryChoice.Read<SheetFormat>(format, "format");
        var accepted = QueryChoice.Read<Stage>(which, "which") == Stage.Accepted;
        var stage = accepted ? "accepted" : "proposed";

        var lines = OrderLines.Grouped(await index.ReadAsync(cancellation), grouping).In(group)
            .Where(each => each.Line.Units > 0 && each.Line.Accepted.HasValue == accepted)
            .Select(each => LineOf(each.Product, each.Line))
            .ToList();
        if (lines.Count == 0)
            throw new InvalidInputException("", $"There are no {stage} orders to download.");
        await response.SendSheetAsync($"{stage}-orders", sheetFormat, () => OrderListSheet.Of(lines), work);
    }

    private static OrderListLine LineOf(IndexedProduct product, IndexedLine line) => new(
        line.Buys ? product.Row.Supplier : null,
        product.Id,
        line.Location,
        line.Buys ? OrderActions.Buy : OrderActions.Ship,
        line.Units,
        line.ValueOf(line.Units),
        line.Due);
}
