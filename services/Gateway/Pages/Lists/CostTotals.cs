using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>What the policies in force cost a week, without purchases.</summary>
/// <param name="Gap">The most that other policies could save, of the products that have a lower bound.</param>
/// <param name="Unbounded">How many have none.</param>
/// <param name="MissedTargets">How many products miss a fill-rate target.</param>
internal sealed record CostTotals(
    double Cost, double TextbookCost, double Saving, double? Gap, int Unbounded, double LowestFillRate, int MissedTargets)
{
    /// <returns>Null until a product has a policy.</returns>
    public static CostTotals? Of(ProductSnapshot products, IReadOnlyDictionary<string, SupplierDefinition> suppliers)
    {
        var planned = products.Live.Where(product => product.Row.Policy is not null).ToList();
        if (planned.Count == 0)
            return null;
        var totals = PolicyTotals.Of(planned, suppliers, withPurchases: false);
        return new CostTotals(
            totals.Cost,
            totals.TextbookCost,
            totals.Saving,
            totals.Gap,
            totals.Unbounded,
            planned.Min(product => product.Row.Policy!.FillRate),
            planned.Count(product => product.Row.MissesTarget));
    }
}
