using System.Runtime.InteropServices;

namespace SupplyChain.Inventory.Demand;

/// <summary>The probabilities of <see cref="Least"/> to <see cref="Most"/> units. They sum to 1, and both ends are above 0.</summary>
internal sealed class DemandTable
{
    /// <summary>The most probability that is cut from either tail, which is less than the sampler can resolve.</summary>
    private const double NegligibleTail = 1e-10;

    private readonly double[] probabilities;

    private DemandTable(int least, double[] probabilities)
    {
        Least = least;
        this.probabilities = probabilities;
        double mean = 0, variance = 0;
        for (var i = 0; i < probabilities.Length; i++)
            mean += i * probabilities[i];
        for (var i = 0; i < probabilities.Length; i++)
            variance += (i - mean) * (i - mean) * probabilities[i];
        Mean = least + mean;
        Sd = Math.Sqrt(variance);
    }

    public int Least { get; }

    public int Most => Least + probabilities.Length - 1;

    public double Mean { get; }

    public double Sd { get; }

    /// <summary>Entry i is the probability of <see cref="Least"/> + i units.</summary>
    public ReadOnlySpan<double> Probabilities => probabilities;

    public Quantiles Quantiles => field ??= new Quantiles(this);

    public double this[int units] => units < Least || units > Most ? 0 : probabilities[units - Least];

    public static DemandTable Constant(int units) => new(units, [1]);

    /// <summary>Cuts negligible tails from non-negative weights that start at <paramref name="least"/> units, and scales the rest to 1.</summary>
    public static DemandTable FromWeights(int least, ReadOnlySpan<double> weights)
    {
        var negligible = NegligibleTail * Sum(weights);
        int first = 0, last = weights.Length - 1;
        for (var cut = weights[first]; cut <= negligible; cut += weights[first])
            first++;
        for (var cut = weights[last]; cut <= negligible; cut += weights[last])
            last--;

        var kept = weights[first..(last + 1)].ToArray();
        var scale = 1 / Sum(kept);
        foreach (ref var weight in kept.AsSpan())
            weight *= scale;
        return new DemandTable(least + first, kept);
    }

    /// <summary>Walks outwards from the most likely value, which neither underflows nor needs a gamma function.</summary>
    /// <param name="nextOverThis">P(units + 1) / P(units).</param>
    public static DemandTable FromRatios(int mode, Func<int, double> nextOverThis)
    {
        const double Vanishing = 1e-16;
        var weights = new List<double> { 1 };
        for (var units = mode; units > 0 && weights[^1] > Vanishing; units--)
            weights.Add(weights[^1] / nextOverThis(units - 1));
        var least = mode - weights.Count + 1;
        weights.Reverse();
        for (var units = mode; weights[^1] > Vanishing; units++)
            weights.Add(weights[^1] * nextOverThis(units));
        return FromWeights(least, CollectionsMarshal.AsSpan(weights));
    }

    private static double Sum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        return sum;
    }
}
