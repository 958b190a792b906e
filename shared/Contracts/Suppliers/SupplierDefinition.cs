using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>
/// What a user has said about a supplier, under <c>Keys.OfSupplier(id)</c>. A product names it in its labels; a label
/// without this document is a supplier without terms. Its lead time and order days are in each product's terms too.
/// </summary>
/// <param name="Revision">Rises with every change.</param>
/// <param name="Supplier">Checked, and in its products' periods. One with only an id is the same as no document.</param>
[StoredIn("gateway.suppliers")]
public sealed record SupplierDefinition(string Id, long Revision, Supplier Supplier);

/// <summary>The most that today's orders from all suppliers may be worth together.</summary>
/// <param name="Amount">Null, like no document, if there is no such limit.</param>
[StoredIn("gateway.budget")]
public sealed record PurchaseBudget(long Revision, double? Amount)
{
    /// <summary>The id of the one document.</summary>
    public const string Key = "all";
}
