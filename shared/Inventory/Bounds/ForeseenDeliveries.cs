using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// Bounds one location with a random lead time by one that learns each order's arrival as soon as it has placed it, and so
/// can only do better. Its state is its position, and the wait until its latest order arrives: the costs of earlier periods
/// are settled. For any values of the states, the least gain of a step of value iteration is a lower bound.
/// </summary>
/// <remarks>
/// Positions are cut to a window. One below it is raised for free, and from its top the position may fall by less than the
/// demand. Each end costs the least of all positions beyond it. So a window that is too narrow only weakens the bound.
/// </remarks>
internal sealed class ForeseenDeliveries
{
    /// <summary>The products that all steps together may take.</summary>
    private const double MostWork = 2e9;

    private const int FewestSteps = 40, MostSteps = 20_000;

    /// <summary>A long table of demand is convolved by FFT, at about the cost of one of this length.</summary>
    private const int LongestProduct = 200;

    private const double Tolerance = 1e-3;

    /// <summary>The part of each step that is held back, or a policy with a steady cycle would never settle.</summary>
    private const double Damping = 0.2;

    private readonly DemandTable demand;
    private readonly double orderCost;

    /// <summary>Of each wait beyond the shortest lead time, as are the first indices below.</summary>
    private readonly double[] chances;

    /// <summary>By position: the cost of the period in which an order would arrive at the earliest.</summary>
    private readonly double[] firstCosts;

    /// <summary>
    /// By wait and position: the cost of the periods from the latest order's arrival to that of a new one.
    /// </summary>
    private readonly double[][] costsUntilArrival;

    private ForeseenDeliveries(CostCurve costs, DemandTable demand, LocationTerms terms, int lowest, int positions)
    {
        (this.demand, orderCost) = (demand, terms.OrderCost);
        var leadTimes = terms.LeadTimes!;
        var possible = Enumerable.Range(leadTimes.Shortest, leadTimes.Longest - leadTimes.Shortest + 1);
        chances = [.. possible.Select(leadTimes.ChanceOf)];
        var byWait = new double[chances.Length][];
        for (var wait = 0; wait < chances.Length; wait++, costs = costs.After(demand))
            byWait[wait] = InWindow(costs, lowest, positions);

        firstCosts = byWait[0];
        costsUntilArrival = [.. chances.Select(_ => new double[positions])];
        for (var wait = chances.Length - 2; wait >= 0; wait--)
        {
            var stillAway = chances[(wait + 1)..].Sum();
            for (var i = 0; i < positions; i++)
                costsUntilArrival[wait][i] = costsUntilArrival[wait + 1][i] + stillAway * byWait[wait][i];
        }
    }

    /// <summary>What a random lead time adds, at least, to a location's optimum under its shortest one.</summary>
    /// <param name="costs">By position, under the shortest lead time. They must not fall for ever on either side.</param>
    /// <returns>0 where the lead time is fixed, or the positions are too many.</returns>
    public static double ExtraCost(
        CostCurve costs, DemandTable demand, LocationTerms terms, LocationOptimum optimum, CancellationToken cancellation)
    {
        if (!terms.HasRandomLeadTime || demand.Most == 0)
            return 0;

        var waits = terms.LeadTimes!.Longest - terms.LeadTimes.Shortest + 1;
        var (reorderPoint, orderUpTo) = optimum.Levels;
        var margin = (double)orderUpTo - reorderPoint + 3 * terms.SpreadOver(terms.MeanLeadTime + 1, demand.Mean, demand.Sd);
        var demandInDelay = (terms.MeanLeadTime - terms.ShortestLeadTime) * demand.Mean;
        var (lowest, highest) = (reorderPoint - margin, orderUpTo + demandInDelay + margin);
        var width = demand.Probabilities.Length;
        var workOfStep = waits * (highest - lowest + width) * (10 + Math.Min(width, LongestProduct));
        var steps = Math.Min(MostSteps, MostWork / workOfStep);
        if (steps < FewestSteps || highest + waits * (double)demand.Most - lowest > Limits.Units)
            return 0;

        var location = new ForeseenDeliveries(costs, demand, terms, (int)lowest, (int)(highest - lowest) + 2);
        return Math.Max(0, location.LowerBound((int)steps, cancellation) - optimum.Cost);
    }

    private static double[] InWindow(CostCurve costs, int lowest, int positions)
    {
        double[] window = [.. Enumerable.Range(lowest, positions).Select(position => costs[position])];
        for (var position = costs.First; position <= costs.Last; position++)
        {
            ref var cost = ref window[Math.Clamp(position - lowest, 0, positions - 1)];
            cost = Math.Min(cost, costs[position]);
        }

        return window;
    }

    private double LowerBound(int steps, CancellationToken cancellation)
    {
        double[][] values = [.. chances.Select(_ => new double[firstCosts.Length])];
        var bound = double.NegativeInfinity;
        for (var step = 0; step < steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (least, most) = Improve(values);
            bound = Math.Max(bound, least);
            if (most - bound <= Tolerance * Math.Abs(most))
                break;
        }

        return bound;
    }

    /// <summary>Takes one step, and returns the least and the most that any state gained.</summary>
    private (double Least, double Most) Improve(double[][] values)
    {
        // By the wait after this period's decision. The longest cannot be left over from an earlier period.
        double[][] afterDeciding = [[], .. values[..^1].Select(AfterDemand)];
        afterDeciding[0] = [.. afterDeciding[1].Zip(firstCosts, (later, now) => later + now)];

        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        var ifLater = new double[firstCosts.Length];
        var notLater = chances.Sum();
        for (var wait = chances.Length - 2; wait >= 0; wait--)
        {
            // A new order arrives after its own draw, or with the one before it.
            notLater -= chances[wait + 1];
            var bestOrder = double.PositiveInfinity;
            for (var i = firstCosts.Length - 1; i >= 0; i--)
            {
                ifLater[i] += chances[wait + 1] * afterDeciding[wait + 1][i];
                bestOrder = Math.Min(bestOrder, ifLater[i] + notLater * afterDeciding[wait][i]);
                var ordering = orderCost + costsUntilArrival[wait][i] + bestOrder;
                var gain = Math.Min(afterDeciding[wait][i], ordering) - values[wait][i];
                (least, most) = (Math.Min(least, gain), Math.Max(most, gain));
                values[wait][i] += (1 - Damping) * gain;
            }
        }

        return (least, most);
    }

    /// <summary>By position: the expected value after a period's demand.</summary>
    private double[] AfterDemand(double[] values)
    {
        var top = values.Length - 1;
        var spread = demand.Most - demand.Least;
        var reached = new double[values.Length + spread];
        for (var i = 0; i < reached.Length; i++)
            reached[i] = values[Math.Max(0, i - demand.Most)];
        var expected = Convolution.Of(reached, demand.Probabilities)[spread..reached.Length];

        expected[top] = 0;
        var best = values[Math.Max(0, top - demand.Least)..].Min();
        for (var units = demand.Least; units <= demand.Most; units++)
            expected[top] += demand[units] * (best = Math.Min(best, values[Math.Max(0, top - units)]));
        return expected;
    }
}
