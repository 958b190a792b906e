using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Reads what the Gateway has stored about suppliers and the budget.</summary>
public sealed class PurchaseTerms(Documents<SupplierDefinition> suppliers, Documents<PurchaseBudget> budgets)
{
    /// <summary>One with only its id where no terms are stored.</summary>
    public async Task<Supplier> SupplierAsync(string id, CancellationToken cancellation) => id == Supplier.None.Id
        ? Supplier.None
        : (await suppliers.GetAsync(Keys.OfSupplier(id), cancellation))?.Supplier ?? new Supplier(id);

    /// <summary>For all suppliers together; null if there is none.</summary>
    public async Task<double?> BudgetAsync(CancellationToken cancellation) =>
        (await budgets.GetAsync(PurchaseBudget.Key, cancellation))?.Amount;
}
