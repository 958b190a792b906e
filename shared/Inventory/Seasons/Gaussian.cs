using MathNet.Numerics;

namespace SupplyChain.Inventory.Seasons;

/// <summary>The standard normal distribution.</summary>
internal static class Gaussian
{
    /// <summary>The score past which a tail is below 1e-15, and counts as empty.</summary>
    public const double Reach = 8;

    public static double Density(double z) => Constants.InvSqrt2Pi * Math.Exp(-0.5 * z * z);

    public static double Below(double z) => z switch
    {
        < -Reach => 0,
        > Reach => 1,
        _ => 0.5 * SpecialFunctions.Erfc(-z * Constants.Sqrt1Over2),
    };

    /// <summary>The expected positive part of a normal variable whose sd is above 0.</summary>
    public static double PositivePart(double mean, double sd) => mean * Below(mean / sd) + sd * Density(mean / sd);
}
