using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// One period of one location's dynamic program: from J(y), the cost to the end at position y after ordering,
/// to V(x) = min(J(x), K + min J(y) over y above x). Wherever a table is cut, the line that continues it lies below
/// the true costs, so a cut can only lower a bound.
/// </summary>
/// <param name="Levels">The best (s,S) pair; null if it never pays to order.</param>
/// <param name="CostToGo">V.</param>
/// <param name="Penalty">J − V, the induced penalty: what it costs to be left at a position from which one would order.</param>
internal sealed record Decision(Levels? Levels, CostCurve CostToGo, CostCurve? Penalty)
{
    /// <param name="costs">J. It must not fall for ever to the right.</param>
    /// <param name="span">Positions further from 0 than this are not tabulated.</param>
    public static Decision Solve(CostCurve costs, double orderCost, int span)
    {
        costs = CutAbove(costs, span);
        var orderUpTo = costs.Cheapest();
        var ordered = costs[orderUpTo] + orderCost;
        var fallsFromLeft = costs.LeftSlope < 0;
        var first = fallsFromLeft ? StartOfOrdering(costs, ordered, span) : costs.First;

        var values = new double[costs.Last - first + 1];
        var (cheapestAbove, reorderPoint) = (double.PositiveInfinity, first - 1);
        for (var position = costs.Last; position >= first; position--)
        {
            var staying = costs[position];
            values[position - first] = Math.Min(staying, cheapestAbove + orderCost);
            cheapestAbove = Math.Min(cheapestAbove, staying);
            if (reorderPoint < first && position < orderUpTo && staying > ordered)
                reorderPoint = position;
        }
        if (!fallsFromLeft)
            return new Decision(null, new CostCurve(first, values, costs.LeftSlope, costs.RightSlope), null);

        var penalties = new double[reorderPoint - first + 2];
        for (var i = 0; i < penalties.Length - 1; i++)
            penalties[i] = costs[first + i] - values[i];
        var flat = Math.Max(0, values.AsSpan().IndexOfAnyExcept(values[0]) - 1);
        return new Decision(
            new Levels(reorderPoint, orderUpTo),
            new CostCurve(first + flat, values[flat..], 0, costs.RightSlope),
            new CostCurve(first, penalties, costs.LeftSlope, 0));
    }

    /// <summary>A position so low that staying there costs more than ordering, unless that lies beyond the span.</summary>
    private static int StartOfOrdering(CostCurve costs, double ordered, int span)
    {
        var crossing = costs.First - Math.Floor((ordered - costs[costs.First]) / -costs.LeftSlope) - 1;
        return (int)Math.Min(costs.First, Math.Max(crossing, -span));
    }

    /// <summary>Replaces the costs above a position by a line that does not fall, and that none of them lies below.</summary>
    private static CostCurve CutAbove(CostCurve costs, int position)
    {
        var last = Math.Max(0, position - costs.First);
        if (last >= costs.Values.Length - 1)
            return costs;

        var values = costs.Values[..(last + 1)].ToArray();
        var beyond = costs.Values[last..];
        var slope = costs.RightSlope;
        for (var i = 1; i < beyond.Length; i++)
            slope = Math.Max(0, Math.Min(slope, (beyond[i] - beyond[0]) / i));
        for (var i = 1; i < beyond.Length; i++)
            values[last] = Math.Min(values[last], beyond[i] - slope * i);
        return new CostCurve(costs.First, values, costs.LeftSlope, slope);
    }
}
