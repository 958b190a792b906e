using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>
/// Entry j is the expected number of periods that the position spends j units below where an order left it.
/// It is worked out as far as it is asked for, so one instance serves one thread.
/// </summary>
internal sealed class RenewalDensity(DemandTable demand)
{
    // Summed, since 1 − P(0) would lose the digits of a rare demand.
    private double[] visits = [1 / ChanceOfDemand(demand)];

    /// <summary>Whether there is no demand, so that the position never falls.</summary>
    public bool StandsStill => demand.Most == 0;

    public ReadOnlySpan<double> Take(int count)
    {
        while (visits.Length < count)
            Double();
        return visits.AsSpan(0, count);
    }

    /// <summary>A pair's long-run cost a period: that of one order cycle, over its length.</summary>
    public double AverageCost(CostCurve costs, double orderCost, Levels levels)
    {
        double cost = orderCost, periods = 0;
        var cycle = Take(levels.OrderUpTo - levels.ReorderPoint);
        for (var j = 0; j < cycle.Length; j++)
            (cost, periods) = (cost + cycle[j] * costs[levels.OrderUpTo - j], periods + cycle[j]);
        return cost / periods;
    }

    private static double ChanceOfDemand(DemandTable demand)
    {
        var chance = 0.0;
        foreach (var probability in demand.Probabilities[(demand.Least == 0 ? 1 : 0)..])
            chance += probability;
        return chance;
    }

    /// <summary>The position first lands in the new half by one period's demand from the known half, and goes on from there as from the start.</summary>
    private void Double()
    {
        var known = visits.Length;
        var landings = new double[2 * known];
        if (demand.Least < landings.Length)
            Convolution.Fill(landings.AsSpan(demand.Least), visits, demand.Probabilities);
        Array.Resize(ref visits, 2 * known);
        Convolution.Fill(visits.AsSpan(known), landings.AsSpan(known), visits.AsSpan(0, known));
    }
}
