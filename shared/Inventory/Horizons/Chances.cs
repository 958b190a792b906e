using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Horizons;

/// <summary>A weight for each position from <paramref name="highest"/> down: probabilities, or differences between them.</summary>
internal sealed class Chances(int highest, double[] weights)
{
    private double[]? tails;

    public double Mean => MeanAtLeast(double.NegativeInfinity);

    private int Highest => highest;

    private int Lowest => highest - weights.Length + 1;

    private double[] Weights => weights;

    public static Chances At(int position, double weight = 1) => new(position, [weight]);

    /// <summary>The mean once lower positions have been raised to this one.</summary>
    public double MeanAtLeast(double floor)
    {
        var mean = 0.0;
        for (var i = 0; i < weights.Length; i++)
            mean += weights[i] * Math.Max(floor, highest - i);
        return mean;
    }

    /// <summary>The weight at or below a position, with each whole position's spread evenly around it.</summary>
    public double AtMost(double position)
    {
        if (tails is null)
        {
            tails = [.. weights, 0];
            for (var i = weights.Length - 1; i >= 0; i--)
                tails[i] += tails[i + 1];
        }
        var depth = Math.Clamp(highest + 0.5 - position, 0, weights.Length);
        var whole = Math.Min((int)depth, weights.Length - 1);
        return tails[whole] - (depth - whole) * weights[whole];
    }

    public Chances After(DemandTable demand) => new(highest - demand.Least, Convolution.Of(weights, demand.Probabilities));

    /// <summary>The weights after an (s,S) rule has been followed.</summary>
    public Chances Following(Levels? levels)
    {
        if (levels is not var (reorderPoint, orderUpTo))
            return this;

        var staying = Math.Clamp(highest - reorderPoint, 0, weights.Length);
        var ordered = At(orderUpTo, weights.Skip(staying).Sum());
        return staying == 0 ? ordered : ordered.Plus(new Chances(highest, weights[..staying]));
    }

    public Chances Plus(Chances other)
    {
        var top = Math.Max(highest, other.Highest);
        var sums = new double[top - Math.Min(Lowest, other.Lowest) + 1];
        weights.CopyTo(sums, top - highest);
        for (var i = 0; i < other.Weights.Length; i++)
            sums[top - other.Highest + i] += other.Weights[i];
        return new Chances(top, sums);
    }
}
