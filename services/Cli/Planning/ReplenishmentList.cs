using SupplyChain.Files;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Planning;

/// <summary>Today's orders for every product of a sales file, in the file's order.</summary>
/// <param name="Today">The name of the period that they are placed in.</param>
/// <param name="Period">What a period is, such as "week".</param>
internal sealed record ReplenishmentList(
    string Today,
    string Period,
    IReadOnlyList<ProductReplenishment> Products,
    IReadOnlyList<SkippedProduct> Skipped,
    IReadOnlyList<DatedPurchaseOrder> PurchaseOrders,
    SupplierTotals Together,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Warnings)
{
    public PlanTotals Totals => Together.Totals;
}
