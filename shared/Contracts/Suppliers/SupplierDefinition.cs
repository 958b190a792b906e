using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>
/// What a user has said about a supplier, under <c>Keys.OfSupplier(id)</c>. A product names it in its labels; a label
/// without this document is a supplier without terms. Its lead time and order days are in each product's terms too.
/// </summary>
/// <param name="Revision">Rises with every change.</param>
/// <param name="Supplier">Checked, and in its products' periods. One with only an id is the same as no document.</param>
[StoredIn("gateway.suppliers")]
public sealed record SupplierDefinition(string Id, long Revision, Supplier Supplier)
{
    /// <summary>As the user gave them. Null once they have been removed.</summary>
    public SupplierTerms? Terms { get; init; }

    /// <summary>As settings last gave them. Where <see cref="Terms"/> differ, a planner has changed them.</summary>
    public SupplierTerms? SettingsTerms { get; init; }

    /// <summary>Those of the product on which its order days were placed. Null until there is one.</summary>
    public PlanPeriods? Periods { get; init; }

    /// <summary>Whether some of its products may still lack its latest lead time or order days.</summary>
    public bool IsRollingOut { get; init; }
}

/// <summary>What turns the days and dates in terms into periods.</summary>
/// <param name="Calendar">Null for a product from a network.</param>
/// <param name="Length">Null if it is not known.</param>
public sealed record PlanPeriods(PeriodCalendar? Calendar, PeriodLength? Length);

/// <summary>The most that today's orders from all suppliers may be worth together.</summary>
/// <param name="Amount">Null, like no document, if there is no such limit.</param>
[StoredIn("gateway.budget")]
public sealed record PurchaseBudget(long Revision, double? Amount)
{
    /// <summary>The id of the one document.</summary>
    public const string Key = "all";

    /// <summary>As settings last gave it.</summary>
    public double? SettingsAmount { get; init; }
}
