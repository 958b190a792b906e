using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>
/// How a supplier that <see cref="Supplier.SharesOrders"/> is planned, under <c>Keys.OfSupplier(id)</c>. The Optimizer
/// writes it with each decision on the supplier's order, also where no product has stock, and removes it when the supplier
/// no longer shares orders.
/// </summary>
/// <param name="Rhythm">Null until its products have been coordinated.</param>
/// <param name="Certificate">Of the policies in force. Null until a product has one for this supplier.</param>
[StoredIn("optimizer.supplier-plans")]
public sealed record SupplierPlan(string Supplier, SupplierRhythm? Rhythm, SupplierCertificate? Certificate);
