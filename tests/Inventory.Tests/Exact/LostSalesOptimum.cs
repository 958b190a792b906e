using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Exact;

/// <summary>
/// One store with lost sales, direct supply and a lead time of 2, by relative value iteration over its stock and its
/// open order. It shares nothing with the searches.
/// </summary>
internal sealed class LostSalesOptimum
{
    private readonly Store store;
    private readonly int most;
    private readonly double[,] values;

    /// <param name="most">No more than this is ever in stock and on order.</param>
    public LostSalesOptimum(Store store, int most)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(store.Terms.LeadTime, 2);
        (this.store, this.most, values) = (store, most, new double[most + 1, most + 1]);
        for (var round = 0; round < 300; round++)
        {
            var next = States.Select(
                state => Orders(state.OnHand, state.DueNext).Min(order => CostOf(state.OnHand, state.DueNext, order)))
                .ToList();
            Cost = next[0] - values[0, 0];
            // Half a step keeps an order cycle from making the values swing.
            foreach (var ((onHand, dueNext), value) in States.Zip(next))
                values[onHand, dueNext] += (value - Cost - values[onHand, dueNext]) / 2;
        }
    }

    /// <summary>The lowest long-run cost a period.</summary>
    public double Cost { get; }

    private IEnumerable<(int OnHand, int DueNext)> States =>
        from onHand in Enumerable.Range(0, most + 1) from dueNext in Enumerable.Range(0, most + 1 - onHand) select (onHand, dueNext);

    /// <summary>What an order costs in all, beyond the best one.</summary>
    public double Regret(int onHand, int dueNext, int order) =>
        CostOf(onHand, dueNext, order) - Orders(onHand, dueNext).Min(best => CostOf(onHand, dueNext, best));

    private IEnumerable<int> Orders(int onHand, int dueNext) => Enumerable.Range(0, most + 1 - onHand - dueNext);

    private double CostOf(int onHand, int dueNext, int order)
    {
        var (terms, demand) = (store.Terms, store.Demand.Table);
        var cost = order > 0 ? terms.OrderCost : 0;
        for (var units = demand.Least; units <= demand.Most; units++)
        {
            var left = Math.Max(0, onHand - units);
            cost += demand[units] * (terms.HoldingCost * left + terms.BackorderCost * Math.Max(0, units - onHand) + values[left + dueNext, order]);
        }
        return cost;
    }
}
