using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Gateway.Lists;

/// <summary>All that the lists know of one product.</summary>
/// <param name="Stores">Ended ones included.</param>
/// <param name="PeriodsPerWeek">1 where the length of its periods is not known.</param>
/// <param name="Stock">Null without a proposal, and for an ended product.</param>
internal sealed record IndexedProduct(
    ProductRow Row, string[] Stores, IReadOnlyList<string> EndedStores, double PeriodsPerWeek, IndexedStock? Stock)
{
    /// <summary>In a filter, it stands for no group or no supplier.</summary>
    public const string NoLabel = "-";

    private const double WeeksPerYear = 52;

    /// <summary>The yearly holding rate by which a unit's value is estimated where it has no cost.</summary>
    private const double UsualHoldingRate = 0.25;

    /// <summary>Whether it has had stock figures, but has no proposal.</summary>
    public bool IsWithheld { get; private init; }

    /// <summary>Those that follow from its own documents. <see cref="ProductSnapshot.Alerts"/> has them all.</summary>
    public Alert[] Alerts { get; private init; } = [];

    /// <summary>Null where that is not known.</summary>
    public int? PeriodsPerYear { get; private init; }

    /// <summary>See <see cref="ProductEntry.Joint"/>.</summary>
    public JointFigures? Joint { get; private init; }

    public string Id => Row.Product;

    public bool IsLive => Row.Status != ProductStatus.Ended;

    public bool HasUnitCost => Row.Policy?.UnitValue > 0;

    /// <summary>For ranking only: no total of money holds an estimate.</summary>
    public double EstimatedUnitValue => HasUnitCost
        ? Row.Policy!.UnitValue!.Value
        : (Row.Policy?.HoldingCost ?? 0) * PeriodsPerWeek * WeeksPerYear / UsualHoldingRate;

    public double? WeeklyDemand => Row.Policy?.Demand * PeriodsPerWeek;

    /// <summary>Holding, ordering and shortages, without purchases.</summary>
    public double? WeeklyCost => (Row.Policy?.Cost - (Row.Policy?.Purchases ?? 0)) * PeriodsPerWeek;

    public double? WeeksOfCover => Cover.InWeeks(Stock?.Units, Stock?.Demand * PeriodsPerWeek);

    public static IndexedProduct Of(ProductEntry entry, CurrentOrders? orders)
    {
        var periodsPerWeek = entry.PeriodsPerYear switch
        {
            null => 1,
            >= 364 and <= 366 => 7,
            var periods => periods.Value / WeeksPerYear,
        };
        string[] stores = [.. entry.Stores.Select(string.Intern)];
        var product = new IndexedProduct(ProductRow.Of(entry, null), stores, entry.EndedStores, periodsPerWeek, null);
        if (entry.HasEnded)
            return product;

        product = product with { PeriodsPerYear = entry.PeriodsPerYear, Joint = entry.Joint };
        if (orders is not null)
        {
            var stock = IndexedStock.Of(orders, entry, periodsPerWeek);
            product = product with { Stock = stock, IsWithheld = stock is null };
        }
        var alerts = StockAlerts.Of(product, orders).Concat(PlanAlerts.Of(product, entry));
        return product with
        {
            Alerts = [.. alerts.Where(alert => alert.Store is null || !entry.EndedStores.Contains(alert.Store))],
        };
    }
}
