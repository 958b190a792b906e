using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>The best (s,S) pair within given ranges, for costs that fall and then rise, by Dinkelbach's steps.</summary>
internal static class RangeSearch
{
    private const double Tolerance = 1e-10;

    /// <param name="free">The optimum with no ranges. Its cost stands in where the ranges are too wide to tabulate.</param>
    public static LocationOptimum Solve(CycleSearch location, CostCurve costs, LevelRanges ranges, LocationOptimum free)
    {
        var levels = ranges.Nearest(free.Levels);
        var unrestricted = free with { Levels = levels };
        if (levels == free.Levels || location.Renewal.StandsStill || (long)levels.OrderUpTo - levels.ReorderPoint > location.Widest)
            return unrestricted;

        var best = new LocationOptimum(levels, location.Renewal.AverageCost(costs, location.OrderCost, levels));
        if (ranges == LevelRanges.Exactly(levels))
            return best;

        var floor = costs[costs.Cheapest()];
        while (best.Cost > floor)
        {
            // A cheaper cycle holds all the positions that cost less than the best so far, and as few others as the ranges allow.
            var (from, to) = costs.Below(best.Cost);
            var reorderPoint = (int)Math.Clamp(from - 1, ranges.LowestReorderPoint, ranges.HighestReorderPoint);
            var lowest = Math.Max(ranges.LowestOrderUpTo, reorderPoint + 1);
            // Past those positions, S is worse than one of the levels that a period's demand can take it to.
            var reach = lowest > reorderPoint + 1 ? location.Demand.Most : 0;
            var highest = (int)Math.Min(ranges.HighestOrderUpTo, Math.Max(to, lowest) + reach);
            if (highest < lowest)
                break;
            if ((long)highest - reorderPoint > location.Widest)
                return unrestricted;

            var next = Cheapest(location, costs, reorderPoint, lowest, highest);
            if (next.Cost >= best.Cost - Tolerance * Math.Abs(best.Cost))
                break;
            best = next;
        }
        return best;
    }

    private static LocationOptimum Cheapest(CycleSearch location, CostCurve costs, int reorderPoint, int lowest, int highest)
    {
        var (rates, cycles) = (new double[highest - reorderPoint], new double[highest - reorderPoint]);
        for (var i = 0; i < rates.Length; i++)
            rates[i] = costs[reorderPoint + 1 + i];
        var visits = location.Renewal.Take(rates.Length);
        Convolution.Fill(cycles, rates, visits);

        var (best, periods) = (new LocationOptimum(default, double.PositiveInfinity), 0.0);
        for (var i = 0; i < cycles.Length; i++)
        {
            periods += visits[i];
            var cost = (location.OrderCost + cycles[i]) / periods;
            if (reorderPoint + 1 + i >= lowest && cost < best.Cost)
                best = new LocationOptimum(new Levels(reorderPoint, reorderPoint + 1 + i), cost);
        }
        return best;
    }
}
