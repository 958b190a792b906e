using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>What holds for one supplier's order as a whole.</summary>
/// <param name="Budget">For all suppliers together.</param>
internal sealed record OrderTerms(Supplier Supplier, double? Budget)
{
    /// <summary>Whether a quantity may have to be filled up or cut back.</summary>
    public bool HaveLimits => Supplier.HasLimits || Budget is not null;

    /// <summary>Whether one product's purchase can change another's.</summary>
    public bool TieProducts => HaveLimits || Supplier.SharesOrders;

    public static async Task<OrderTerms> ReadAsync(PurchaseTerms terms, string supplier, CancellationToken cancellation) =>
        new(await terms.SupplierAsync(supplier, cancellation), await terms.BudgetAsync(cancellation));
}
