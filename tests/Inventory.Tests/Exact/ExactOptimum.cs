using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Exact;

/// <summary>
/// The lowest long-run cost of any policy on a tiny network, by relative value iteration over every store's position,
/// the warehouse's stock and its open order. It shares no mathematics with the bounds. The warehouse's lead time is at most 2.
/// </summary>
internal sealed class ExactOptimum
{
    /// <summary>Part of each step is held back, or a periodic policy would keep the values from settling.</summary>
    private const double Damping = 0.15;

    private const int MostIterations = 20_000;

    private readonly Network network;
    private readonly StateSpace space;
    private readonly PeriodModel period;

    // The price of leaving the state space, by the unit: so high that no policy gains from it.
    private readonly double overflowCost;

    private ExactOptimum(Network network, StateSpace space)
    {
        (this.network, this.space, period) = (network, space, new PeriodModel(network));
        overflowCost = network.Warehouse.OrderCost + 10 * Math.Abs(network.Warehouse.BackorderCost) + network.Warehouse.UnitCost
            + network.Stores.Sum(store => store.Terms.OrderCost + store.Terms.UnitCost + 10 * store.Terms.BackorderCost);
    }

    /// <summary>The optimum lies between the two values, which differ by at most the relative tolerance.</summary>
    public static (double Low, double High) Of(Network network, StateSpace space, double tolerance = 1e-5) =>
        new ExactOptimum(network, space).Iterate(tolerance);

    private (double Low, double High) Iterate(double tolerance)
    {
        var costs = new double[space.Count];
        for (var state = 0; state < costs.Length; state++)
            costs[state] = period.StockCost(space.Positions(state), state % space.Row);

        var (values, next, spare) = (new double[space.Count], new double[space.Count], new double[space.Count]);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            Sell(values, ref next, ref spare);
            if (network.Warehouse.LeadTime > 0)
                Order(ref next, ref spare);
            for (var state = 0; state < next.Length; state++)
                next[state] += costs[state];
            for (var store = 0; store < network.Stores.Count; store++)
                Ship(next, spare, store);
            if (network.Warehouse.LeadTime == 0)
                Order(ref next, ref spare);

            double low = double.MaxValue, high = double.MinValue;
            var origin = next[0] - values[0];
            for (var state = 0; state < next.Length; state++)
            {
                var change = next[state] - values[state];
                (low, high) = (change < low ? change : low, change > high ? change : high);
                values[state] += (1 - Damping) * (change - origin);
            }
            if (high - low <= tolerance * Math.Max(1e-3, high))
                return (low, high);
        }
        throw new InvalidOperationException("The values did not settle.");
    }

    /// <summary>The expected value after one period's demand.</summary>
    private void Sell(double[] values, ref double[] result, ref double[] spare)
    {
        var demands = new int[network.Stores.Count];
        for (var store = 0; store < demands.Length; store++)
        {
            Array.Clear(spare);
            var table = network.Stores[store].Demand.Table;
            for (demands[store] = table.Least; demands[store] <= table.Most; demands[store]++)
                AddOutcome(spare, store == 0 ? values : result, demands, table[demands[store]]);
            demands[store] = 0;
            (result, spare) = (spare, result);
        }
        if (network.Correlation == 0)
            return;

        foreach (ref var value in result.AsSpan())
            value *= 1 - network.Correlation;
        foreach (var (inStep, probability) in period.OutcomesInStep)
            AddOutcome(result, values, inStep, network.Correlation * probability);
    }

    private void AddOutcome(double[] sums, double[] values, int[] demands, double probability)
    {
        for (var block = 0; block < space.Count; block += space.Block)
        {
            var (after, unitsLost) = space.AfterDemand(block, demands);
            var target = sums.AsSpan(block, space.Block);
            var source = values.AsSpan(after, space.Block);
            var overflow = unitsLost * overflowCost;
            for (var i = 0; i < target.Length; i++)
                target[i] += probability * (source[i] + overflow);
        }
    }

    /// <summary>The best shipment to one store: each unit is a step along a diagonal of stock and position.</summary>
    private void Ship(double[] values, double[] shipping, int store)
    {
        var terms = network.Stores[store].Terms;
        var stride = space.Stride(store);
        for (var row = values.Length - space.Row; row >= 0; row -= space.Row)
        {
            var full = space.IsFull(row, store);
            for (var stock = 0; stock < space.Row; stock++)
            {
                var oneShipped = row + stride + stock - 1;
                shipping[row + stock] = full || stock == 0
                    ? double.MaxValue
                    : terms.UnitCost + Math.Min(values[oneShipped], shipping[oneShipped]);
            }
        }
        for (var state = 0; state < values.Length; state++)
            values[state] = Math.Min(values[state], terms.OrderCost + shipping[state]);
    }

    private void Order(ref double[] values, ref double[] spare)
    {
        var terms = network.Warehouse;
        if (terms.LeadTime == 2)
        {
            OrderAhead(values, spare);
            (values, spare) = (spare, values);
            return;
        }

        for (var row = 0; row < values.Length; row += space.Row)
        {
            var ordering = double.MaxValue;
            for (var state = row + space.Row - 1; state >= row; state--)
            {
                var waiting = values[state];
                values[state] = Math.Min(waiting, terms.OrderCost + ordering);
                ordering = terms.UnitCost + Math.Min(ordering, waiting);
            }
        }
    }

    /// <summary>The open order joins the stock, and the new order takes its place.</summary>
    private void OrderAhead(double[] values, double[] result)
    {
        var terms = network.Warehouse;
        var best = new double[space.Row];
        for (var block = 0; block < values.Length; block += space.Block)
        {
            values.AsSpan(block, space.Row).CopyTo(best);
            for (var units = 1; units < space.Row; units++)
            {
                for (var stock = 0; stock < space.Row; stock++)
                    best[stock] = Math.Min(best[stock], terms.OrderCost + terms.UnitCost * units + values[block + units * space.Row + stock]);
            }
            for (var i = 0; i < space.Block; i++)
            {
                var stock = i / space.Row + i % space.Row;
                result[block + i] = best[Math.Min(stock, space.Row - 1)] + overflowCost * Math.Max(0, stock - space.Row + 1);
            }
        }
    }
}
