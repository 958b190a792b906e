using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>
/// A store whose supplier always delivers, as an ERP's min/max rule takes it to be. It is solved with backorders and
/// without packs, in lots so large that it takes the same short time at any volume. It belongs to one thread.
/// </summary>
internal sealed class StoreAlone
{
    private const int CoarsePositions = 256;

    private readonly int lot;
    private readonly int interval;
    private readonly double orderCost;
    private readonly CostCurve costs;
    private readonly RenewalDensity renewal;
    private readonly double bestCost;
    private readonly Levels bestInLots;

    /// <summary>
    /// Whether lost sales or a fill-rate target make <see cref="Best"/> a guess, which errs on the high side.
    /// </summary>
    private readonly bool overstates;

    /// <param name="network">One for which a best policy exists.</param>
    public StoreAlone(Network network, Store store)
    {
        var (terms, table) = (FillRateTargets.WithFirstCost(network.FullTerms(store)), store.Demand.Table);
        overstates = network.LostSales || store.Terms.FillRateTarget is not null;
        (orderCost, interval) = (terms.OrderCost, (int)Math.Round(terms.Reviews.MeanGap));
        var positions = TableSizes.PositionsInUse(terms, table.Mean, table.Sd) + table.Mean * (interval - 1);
        lot = (int)Math.Clamp(positions / CoarsePositions, 1, Limits.Quantity);
        var demand = table.InLots(lot);
        costs = ReviewCycle.Costs(
            terms.HoldingCost * lot, terms.BackorderCost * lot, demand, demand.OverLeadTime(terms, 1), interval);
        var search = new CycleSearch(demand.Over(interval), orderCost, TableSizes.WidestCycle);
        renewal = search.Renewal;
        (bestInLots, bestCost) = search.Solve(costs);
        var orderUpTo = Point.Round((double)bestInLots.OrderUpTo * lot);
        var lowestWithoutOrder = Point.Round((bestInLots.ReorderPoint + 1.0) * lot);
        Best = new Levels(Math.Max(-Limits.Units, lowestWithoutOrder - 1), orderUpTo);
    }

    public Levels Best { get; }

    /// <summary>What <see cref="Best"/> costs a period.</summary>
    public double Cost => bestCost / interval;

    /// <summary>The orders a period that <see cref="Best"/> places.</summary>
    public double Orders => renewal.StandsStill ? 0 : renewal.AverageCost(CostCurve.Nothing, 1, bestInLots) / interval;

    /// <summary>
    /// The share by which a pair costs more than the best one. Pairs that may be rightly low count as no dearer.
    /// </summary>
    public double Excess(Levels pair)
    {
        if (overstates && pair.OrderUpTo <= Best.OrderUpTo)
            return 0;

        var orderUpTo = Point.Round((double)pair.OrderUpTo / lot);
        var width = Math.Clamp(
            Point.Round(((double)pair.OrderUpTo - pair.ReorderPoint - 1) / lot) + 1, 1, TableSizes.WidestCycle);
        var cost = renewal.StandsStill
            ? costs[Math.Max(0, orderUpTo)]
            : renewal.AverageCost(costs, orderCost, new Levels(orderUpTo - width, orderUpTo));
        return cost <= bestCost + 1e-9 ? 0 : cost / Math.Max(bestCost, 1e-9) - 1;
    }
}
