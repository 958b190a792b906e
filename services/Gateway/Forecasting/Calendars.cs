using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>Histories without figures, by which the periods and ids that a planner has written are placed.</summary>
internal static class Calendars
{
    /// <summary>Its first periods: at least the two that show their spacing.</summary>
    public static SalesHistory ToHistory(this Assortment assortment, int periods = 0) =>
        new([.. Enumerable.Range(0, Math.Max(2, periods)).Select(assortment.Calendar.NameOf)], assortment.PeriodsPerYear, [])
        {
            DatedByEnd = assortment.DatedByEnd,
        };

    /// <summary>Whether both have the same periods, wherever they begin.</summary>
    public static bool IsInStepWith(this Assortment one, Assortment other) =>
        (one.Calendar.Unit, one.Calendar.Stride) == (other.Calendar.Unit, other.Calendar.Stride)
        && one.Calendar.IndexOf(other.Calendar.First) is not null;

    public static ProductSales WithoutSales(string product, IEnumerable<string> stores) =>
        new(product, [.. stores.Select(store => new StoreSales(store, default))]);
}
