using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Demand;

/// <summary>Demand added up over periods and over stores.</summary>
internal static class DemandSums
{
    /// <summary>The sum of two independent demands.</summary>
    public static DemandTable Plus(this DemandTable first, DemandTable second)
    {
        var weights = Convolution.Of(first.Probabilities, second.Probabilities);
        // An FFT leaves rounding noise of either sign where the true probability is 0.
        foreach (ref var weight in weights.AsSpan())
            weight = Math.Max(0, weight);
        return DemandTable.FromWeights(first.Least + second.Least, weights);
    }

    public static DemandTable Over(this DemandTable demand, int periods)
    {
        if (periods <= 1)
            return periods == 0 ? DemandTable.Constant(0) : demand;

        var half = demand.Over(periods / 2);
        var even = half.Plus(half);
        return periods % 2 == 0 ? even : even.Plus(demand);
    }

    /// <summary>
    /// Demand over a lead time and so many more periods. For a random lead time this leaves out that orders hold each other
    /// up, so it is then only a guide.
    /// </summary>
    public static DemandTable OverLeadTime(this DemandTable demand, LocationTerms terms, int more)
    {
        var shortest = demand.Over(terms.ShortestLeadTime + more);
        if (terms.LeadTimePart > 0)
            shortest = shortest.Plus(demand.Part(terms.LeadTimePart));
        if (terms is not { HasRandomLeadTime: true, LeadTimes: { } leadTimes })
            return shortest;

        var weights = new double[shortest.Probabilities.Length];
        var sum = shortest;
        for (var periods = leadTimes.Shortest; periods <= leadTimes.Longest; periods++, sum = sum.Plus(demand))
        {
            Array.Resize(ref weights, Math.Max(weights.Length, sum.Most - shortest.Least + 1));
            for (var units = sum.Least; units <= sum.Most; units++)
                weights[units - shortest.Least] += leadTimes.ChanceOf(periods) * sum[units];
        }

        return DemandTable.FromWeights(shortest.Least, weights);
    }

    /// <summary>All stores' demand in one period.</summary>
    /// <param name="correlation">The share of periods in which all stores sell at the same quantile.</param>
    public static DemandTable Total(ReadOnlySpan<DemandTable> stores, double correlation)
    {
        if (correlation == 0 || stores.Length == 1)
            return Independent(stores);

        var (least, weights) = InStep(stores);
        foreach (ref var weight in weights.AsSpan())
            weight *= correlation;
        var independent = Independent(stores);
        for (var units = independent.Least; units <= independent.Most; units++)
            weights[units - least] += (1 - correlation) * independent[units];
        return DemandTable.FromWeights(least, weights);
    }

    /// <summary>The demand counted in lots of <paramref name="lot"/> units, rounded up or down at random so as to keep its mean.</summary>
    public static DemandTable InLots(this DemandTable demand, int lot)
    {
        if (lot == 1)
            return demand;

        var least = demand.Least / lot;
        var weights = new double[demand.Most / lot - least + 2];
        var (lots, rest) = (0, demand.Least % lot);
        foreach (var probability in demand.Probabilities)
        {
            var roundedUp = probability * rest / lot;
            weights[lots] += probability - roundedUp;
            weights[lots + 1] += roundedUp;
            if (++rest == lot)
                (lots, rest) = (lots + 1, 0);
        }
        return DemandTable.FromWeights(least, weights);
    }

    /// <summary>A share of the demand, rounded up or down at random so as to keep its mean.</summary>
    private static DemandTable Part(this DemandTable demand, double share)
    {
        var least = (int)(share * demand.Least);
        var weights = new double[(int)(share * demand.Most) - least + 2];
        for (var units = demand.Least; units <= demand.Most; units++)
        {
            var whole = (int)(share * units);
            var roundedUp = demand[units] * (share * units - whole);
            weights[whole - least] += demand[units] - roundedUp;
            weights[whole - least + 1] += roundedUp;
        }

        return DemandTable.FromWeights(least, weights);
    }

    /// <summary>Adds halves, so that long tables are convolved as seldom as possible.</summary>
    private static DemandTable Independent(ReadOnlySpan<DemandTable> stores) => stores.Length == 1
        ? stores[0]
        : Independent(stores[..(stores.Length / 2)]).Plus(Independent(stores[(stores.Length / 2)..]));

    /// <summary>As the shared quantile rises, the total gains one unit each time it passes a step of any store's distribution.</summary>
    private static (int Least, double[] Probabilities) InStep(ReadOnlySpan<DemandTable> stores)
    {
        int least = 0, most = 0;
        foreach (var store in stores)
            (least, most) = (least + store.Least, most + store.Most);

        var steps = new double[most - least + 1];
        var count = 0;
        foreach (var store in stores)
        {
            var cumulative = 0.0;
            foreach (var probability in store.Probabilities[..^1])
                steps[count++] = Math.Min(1, cumulative += probability);
        }
        steps[count] = 1;
        Array.Sort(steps);
        for (var i = count; i > 0; i--)
            steps[i] -= steps[i - 1];
        return (least, steps);
    }
}
