using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>The latest coordination of a supplier's products, under <c>Keys.OfSupplier(id)</c>.</summary>
/// <param name="Rhythm">Null if the supplier no longer shares orders, or has no products.</param>
/// <param name="Basis">A hash of the supplier, its members and their rhythms, as the coordination left them.</param>
[StoredIn("forecast-update.supplier-rhythms")]
public sealed record CurrentRhythm(SupplierRhythm? Rhythm, string Basis);

/// <summary>Where a round's product is bought.</summary>
/// <param name="Supplier">Empty if it names none.</param>
/// <param name="Rhythm">Null unless the supplier shares orders.</param>
public sealed record ProductSupply(string Supplier, ProductRhythm? Rhythm)
{
    public static ProductSupply None { get; } = new("", null);
}
