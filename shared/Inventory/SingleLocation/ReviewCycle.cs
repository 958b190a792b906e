using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>
/// A location that can order once in so many periods is one that can order in every period, with longer periods: its
/// demand is that of all of them, and the cost of a position is summed over them.
/// </summary>
internal static class ReviewCycle
{
    /// <summary>
    /// The expected holding and backorder cost of a position, over all the periods that its order has to serve.
    /// </summary>
    /// <param name="untilFirstClose">The demand from the order to the end of the first of those.</param>
    public static CostCurve Costs(
        double holdingCost, double backorderCost, DemandTable demand, DemandTable untilFirstClose, int interval)
    {
        var closing = CostCurve.OfStock(holdingCost, backorderCost, untilFirstClose);
        var total = closing;
        for (var period = 1; period < interval; period++)
            total = total.Plus(closing = closing.After(demand));
        return total;
    }
}
