using System.Text.Json.Nodes;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Purchasing;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Suppliers;

/// <summary>
/// A supplier in the list. Its figures are for one period, with purchases, and null until a product has a policy.
/// </summary>
/// <param name="Terms">Null if it is only a label.</param>
/// <param name="Products">
/// How many name it and have not ended. Its figures are those of the <paramref name="Planned"/>.
/// </param>
/// <param name="PeriodsPerYear">Of most of its products; null where that is not known.</param>
/// <param name="Rhythm">Null unless its products are ordered together.</param>
/// <param name="LowerBound">Null unless all its products have one, or their part of one. Likewise the gap.</param>
/// <param name="Verdict">Of today's purchase order; null if there is none.</param>
/// <param name="Limit">The limit that changed that order or holds it back.</param>
internal sealed record SupplierRow(
    string Id,
    JsonObject? Terms,
    int Products,
    int Planned,
    int? PeriodsPerYear,
    RhythmView? Rhythm,
    double? Cost,
    double? TextbookCost,
    double? Saving,
    double? LowerBound,
    double? Gap,
    PurchaseVerdict? Verdict,
    LimitKind? Limit)
{
    /// <param name="products">Those that name it and have not ended.</param>
    public static SupplierRow Of(
        string id,
        IReadOnlyDictionary<string, SupplierDefinition> suppliers,
        IReadOnlyList<IndexedProduct> products,
        SupplierPlan? plan,
        CurrentPurchaseOrder? order)
    {
        var supplier = suppliers.GetValueOrDefault(id);
        var planned = products.Count(product => product.Row.Policy is not null);
        var totals = planned == 0 ? null : PolicyTotals.Of(products, suppliers, withPurchases: true);
        var bounded = totals?.Unbounded == 0 ? totals : null;
        var hasAccepted = products.SelectMany(product => product.Stock?.Lines ?? [])
            .Any(line => line is { Buys: true, Accepted: > 0 });
        var usual = products.GroupBy(product => product.PeriodsPerYear).MaxBy(same => same.Count())?.First();
        return new SupplierRow(
            id,
            supplier?.Terms is { } terms ? SupplierTermsJson.Write(terms) : null,
            products.Count,
            planned,
            usual?.PeriodsPerYear,
            plan?.Rhythm is { } rhythm
                ? new RhythmView(rhythm.Interval, supplier?.Supplier.OrderDays, plan.Certificate?.Orders)
                : null,
            totals?.Cost / usual?.PeriodsPerWeek,
            totals?.TextbookCost / usual?.PeriodsPerWeek,
            totals?.Saving,
            bounded?.LowerBound / usual?.PeriodsPerWeek,
            bounded?.Gap,
            order is null ? null : StandingOrder.VerdictOf(order.Order.Verdict, hasAccepted),
            order?.Order.Limit);
    }
}

/// <param name="Every">Its products' levels are for a review once in this many periods. 1 is on each order day.</param>
/// <param name="Orders">The share of the periods in which anything is ordered.</param>
internal sealed record RhythmView(int Every, OrderDays? OrderDays, double? Orders);
