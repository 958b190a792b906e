using MathNet.Numerics;

namespace SupplyChain.Inventory.Seasons;

/// <summary>The standard normal distribution.</summary>
internal static class Gaussian
{
    /// <summary>The score past which a tail is below 1e-15, and counts as empty.</summary>
    public const double Reach = 8;

    private const int StepsPerUnit = 256;

    // The error function would take most of a first order's time. Cubics between these points are good to 1e-12.
    private static readonly (double Below, double Slope)[] Table = [.. Enumerable.Range(0, 2 * (int)Reach * StepsPerUnit + 2)
        .Select(i => (double)i / StepsPerUnit - Reach)
        .Select(z => (0.5 * SpecialFunctions.Erfc(-z * Constants.Sqrt1Over2), Density(z) / StepsPerUnit))];

    public static double Density(double z) => Constants.InvSqrt2Pi * Math.Exp(-0.5 * z * z);

    public static double Below(double z)
    {
        if (Math.Abs(z) > Reach)
            return z > 0 ? 1 : 0;
        var position = (z + Reach) * StepsPerUnit;
        var index = (int)position;
        var (left, right, share) = (Table[index], Table[index + 1], position - index);
        var rise = right.Below - left.Below;
        return left.Below + share * (rise + (1 - share) * ((1 - share) * (left.Slope - rise) - share * (right.Slope - rise)));
    }

    /// <summary>The expected positive part of a normal variable whose sd is above 0.</summary>
    public static double PositivePart(double mean, double sd) => mean * Below(mean / sd) + sd * Density(mean / sd);
}
