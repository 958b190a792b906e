using System.Numerics;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>
/// The test of <see cref="CycleSearch"/> in lots, for a cycle with too many positions to tabulate. Every rounding overstates
/// what a cycle can save, so a cost that passes is still a bound. It is too low by about the share that a lot is of a period's demand.
/// </summary>
/// <param name="widest">The most lots to tabulate.</param>
internal sealed class WideCycleSearch(DemandTable demand, double orderCost, int widest)
{
    private const int FewestLots = 4_096;
    private const int MostLots = 65_536;
    private const int FewestLotsSold = 8;
    private const double Tolerance = 2e-4;

    private readonly Dictionary<int, (RenewalDensity Slowest, RenewalDensity Fastest)> renewals = [];

    /// <summary>Raises a bound by doubling its distance from the lowest cost, and then by bisection.</summary>
    public LocationOptimum Raise(CostCurve costs, LocationOptimum proven)
    {
        var (floor, failed) = (costs[costs.Cheapest()], double.PositiveInfinity);
        while (widest >= FewestLots && proven.Cost > floor && failed - proven.Cost > Tolerance * (proven.Cost - floor))
        {
            var trial = Math.Min(2 * proven.Cost - floor, (proven.Cost + failed) / 2);
            if (trial <= proven.Cost || trial >= failed)
                break;
            if (Pass(costs, trial) is { } levels)
                proven = new LocationOptimum(levels, trial);
            else
                failed = trial;
        }
        return proven;
    }

    /// <summary>The pair that comes closest to beating the trial cost; null unless it is proven that none does.</summary>
    private Levels? Pass(CostCurve costs, double trial)
    {
        var (from, to) = costs.Below(trial);
        if (from < -Limits.Units || to > Limits.Units)
            return null;
        var lot = (int)BitOperations.RoundUpToPowerOf2((uint)((to - from) / Math.Min(widest, MostLots) + 1));
        if (lot * FewestLotsSold > demand.Mean)
            return null;

        // A lot's best saving is all the rises up to it less all the falls. Both only grow with the position, so the
        // first is overstated by demand rounded down, and the second understated by demand rounded up.
        var count = (int)((to - from) / lot) + 1;
        var (rises, falls) = (new double[count], new double[count]);
        double risen = 0, fallen = 0;
        for (var k = 0; k < count; k++)
        {
            var change = Math.Max(0, trial - Lowest(costs, (int)from + k * lot, lot)) - (risen - fallen);
            (rises[k], falls[k]) = (risen += Math.Max(0, change), fallen += Math.Max(0, -change));
        }

        if (!renewals.TryGetValue(lot, out var renewal))
            renewals[lot] = renewal = (new(Rounded(lot, 0)), new(Rounded(lot, lot - 1)));
        var (gains, losses) = (Convolution.Of(rises, renewal.Slowest.Take(count)), Convolution.Of(falls, renewal.Fastest.Take(count)));
        var best = Enumerable.Range(0, count).MaxBy(k => gains[k] - losses[k]);
        return gains[best] - losses[best] <= orderCost ? new Levels((int)from - 1, (int)from + best * lot) : null;
    }

    private static double Lowest(CostCurve costs, int from, int count)
    {
        var lowest = Math.Min(costs[from], costs[from + count - 1]);
        for (var position = Math.Max(from, costs.First); position < from + count && position <= costs.Last; position++)
            lowest = Math.Min(lowest, costs[position]);
        return lowest;
    }

    private DemandTable Rounded(int lot, int added)
    {
        var least = (demand.Least + added) / lot;
        var weights = new double[(demand.Most + added) / lot - least + 1];
        for (var units = demand.Least; units <= demand.Most; units++)
            weights[(units + added) / lot - least] += demand[units];
        return DemandTable.FromWeights(least, weights);
    }
}
