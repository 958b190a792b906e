using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;
using Figures = (double Cost, double TextbookCost, double? LowerBound, double Purchases);

namespace SupplyChain.Gateway.Lists;

/// <summary>
/// What some products' policies cost a week. Those that share a supplier's orders count by their joint certificate, which
/// has the supplier's order cost once, and the only bound that holds for them.
/// </summary>
internal static class PolicyTotals
{
    /// <param name="products">With all of each supplier's, or the others' part of its order cost falls on these.</param>
    /// <param name="withPurchases">False takes them off the costs and the bounds alike.</param>
    public static PlanTotals Of(
        IEnumerable<IndexedProduct> products, IReadOnlyDictionary<string, SupplierDefinition> suppliers, bool withPurchases)
    {
        var planned = products.Where(product => product.Row.Policy is not null)
            .ToLookup(product => product is { Joint: not null, Row.Supplier: not null });
        var bySupplier = planned[true].GroupBy(product => (Id: product.Row.Supplier!, product.PeriodsPerWeek));
        var certificates = bySupplier.Select(same =>
        {
            var supplier = suppliers.GetValueOrDefault(same.Key.Id)?.Supplier ?? new Supplier(same.Key.Id);
            var certificate = SupplierCertificate.Of(supplier, [.. same.Select(product => product.Joint!)]);
            var figures = (certificate.Cost.Mean, certificate.TextbookCost, certificate.LowerBound, certificate.Purchases);
            var (cost, textbookCost, bound, purchases) = Weekly(figures, same.Key.PeriodsPerWeek, withPurchases);
            return certificate with
            {
                Cost = new Estimate(cost, 0),
                TextbookCost = textbookCost,
                LowerBound = bound,
                Purchases = purchases,
            };
        });
        var alone = PlanTotals.Of(
            planned[false].Select(product => Weekly(FiguresOf(product), product.PeriodsPerWeek, withPurchases)));
        return certificates.Aggregate(alone, (totals, certificate) => totals.Plus(certificate));
    }

    private static Figures FiguresOf(IndexedProduct product)
    {
        var policy = product.Row.Policy!;
        return (policy.Cost, policy.TextbookCost, policy.Cost / (1 + policy.Gap), policy.Purchases ?? 0);
    }

    private static Figures Weekly(Figures period, double periodsPerWeek, bool withPurchases)
    {
        var less = withPurchases ? 0 : period.Purchases;
        return (
            (period.Cost - less) * periodsPerWeek,
            (period.TextbookCost - less) * periodsPerWeek,
            (period.LowerBound - less) * periodsPerWeek,
            (period.Purchases - less) * periodsPerWeek);
    }
}
