using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>One method's totals over the replayed periods.</summary>
/// <param name="PredictedCost">The sum, over the periods, of what the levels in force cost a period on the method's own forecast.</param>
/// <param name="Served">Units of <paramref name="Demand"/> that were served from the shelf at once.</param>
/// <param name="OpeningStock">Units in the network at the start: the same for every method.</param>
/// <param name="ClosingStock">Units in the network and on order at the end, less backorders.</param>
/// <param name="RestockingCost">What ordering back to the opening stock would cost; negative where stock grew. It is not part of <see cref="Cost"/>.</param>
/// <param name="CostByPeriod">One entry for each replayed period.</param>
public sealed record MethodOutcome(
    CostSplit CostSplit,
    double PredictedCost,
    long Demand,
    long Served,
    long OpeningStock,
    long ClosingStock,
    double RestockingCost,
    IReadOnlyList<double> CostByPeriod)
{
    public double Cost => CostSplit.Total;

    public double FillRate => Demand > 0 ? (double)Served / Demand : 1;

    internal static MethodOutcome Sum(IReadOnlyList<MethodOutcome> products, int periods) => new(
        products.Aggregate(default(CostSplit), (sum, product) => sum.Plus(product.CostSplit)),
        products.Sum(product => product.PredictedCost),
        products.Sum(product => product.Demand),
        products.Sum(product => product.Served),
        products.Sum(product => product.OpeningStock),
        products.Sum(product => product.ClosingStock),
        products.Sum(product => product.RestockingCost),
        [.. Enumerable.Range(0, periods).Select(period => products.Sum(product => product.CostByPeriod[period]))]);
}
