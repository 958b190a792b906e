using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>The exact best policy for one location whose supplier never runs out.</summary>
public static class SingleLocationPlanner
{
    /// <summary>Up to this many positions, the search of Zheng and Federgruen is as quick as any.</summary>
    private const int NarrowCycle = 2_000;

    /// <param name="terms">With holding and backorder costs above 0, and no case pack, minimum order or fill-rate target.</param>
    /// <exception cref="InvalidInputException">A term is out of range; the exception names its field.</exception>
    public static LocationOptimum Optimize(LocationTerms terms, DemandDistribution demand)
    {
        NetworkRules.CheckStore(terms, terms, CostBasis.Local, "terms");
        Require.That(terms.FillRateTarget is null, "terms.fillRateTarget", "has no exact optimum. Give a backorderCost, or plan a network.");
        Require.That(!terms.RoundsOrders, "terms", "a case pack or a minimum order has no exact optimum. Leave them out, or plan a network.");
        Require.That(
            terms is { HasRandomLeadTime: false, Reviews.IsEven: true },
            "terms",
            "random lead times and unevenly spaced order days have no exact optimum. Plan a network.");
        Require.That(terms.HoldingCost > 0, "terms.holdingCost", "must be above 0: with free storage more stock is always better.");
        Require.That(terms.BackorderCost > 0, "terms.backorderCost", "must be above 0: if shortages are free, it is best never to order.");

        var (table, interval) = (demand.Table, terms.Reviews.LongestGap);
        Require.That(
            Fits(terms, table),
            "demand",
            "needs more stock levels than can be tabulated. Count in larger units, such as cases.");

        var positions = TableSizes.PositionsInUse(terms, table.Mean, table.Sd);
        var costs = ReviewCycle.Costs(terms.HoldingCost, terms.BackorderCost, table, table.OverLeadTime(terms, 1), interval);
        var search = new CycleSearch(table.Over(interval), terms.OrderCost, TableSizes.WidestCycle);
        var optimum = positions <= NarrowCycle ? new ZhengFedergruen(costs, search.Renewal, terms.OrderCost).Solve() : search.Solve(costs);
        return optimum with { Cost = optimum.Cost / interval + terms.UnitCost * table.Mean };
    }

    /// <summary>Whether a store of a valid network has an exact optimum.</summary>
    internal static bool Solves(Store store) =>
        store.Terms is { RoundsOrders: false, HasRandomLeadTime: false, Reviews.IsEven: true }
            && store.Terms is { HoldingCost: > 0, BackorderCost: > 0 }
            && Fits(store.Terms, store.Demand.Table);

    private static bool Fits(LocationTerms terms, DemandTable demand) =>
        TableSizes.PositionsInUse(terms, demand.Mean, demand.Sd) <= TableSizes.WidestCycle / 2
        && TableSizes.TotalFits([demand], (int)Math.Ceiling(terms.PeriodsCovered), 0)
        && demand.Mean * (terms.Reviews.LongestGap - 1) <= TableSizes.WidestCycle / 2;
}
