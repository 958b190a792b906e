using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>What the policies in force cost a week, without purchases.</summary>
/// <param name="Gap">The most that other policies could save, of the products that have a lower bound.</param>
/// <param name="Unbounded">How many have none.</param>
/// <param name="MissedTargets">How many products miss a fill-rate target.</param>
internal sealed record CostTotals(
    double Cost, double TextbookCost, double Saving, double? Gap, int Unbounded, double LowestFillRate, int MissedTargets)
{
    /// <returns>Null until a product has a policy.</returns>
    public static CostTotals? Of(ProductSnapshot products)
    {
        var planned = products.Live.Where(product => product.Row.Policy is not null).ToList();
        if (planned.Count == 0)
            return null;
        var totals = PlanTotals.Of(
            planned.Select(
                product => (product.WeeklyCost!.Value, product.WeeklyTextbookCost!.Value, WeeklyBound(product))));
        return new CostTotals(
            totals.Cost,
            totals.TextbookCost,
            totals.Saving,
            totals.Gap,
            totals.Unbounded,
            planned.Min(product => product.Row.Policy!.FillRate),
            planned.Count(product => product.Row.MissesTarget));
    }

    /// <summary>A policy's gap is measured on its whole cost, so purchases come off its bound too.</summary>
    private static double? WeeklyBound(IndexedProduct product)
    {
        var policy = product.Row.Policy!;
        return (policy.Cost / (1 + policy.Gap) - (policy.Purchases ?? 0)) * product.PeriodsPerWeek;
    }
}
