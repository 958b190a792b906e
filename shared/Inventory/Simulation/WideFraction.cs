using System.Numerics;
using System.Runtime.CompilerServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// Multiplies whole numbers by a fraction and rounds down, exactly, with one division for any number of them.
/// </summary>
/// <remarks>
/// Floating point finds the nearest whole number to within half a unit, so that it is the answer or one more.
/// The remainder's sign says which: its products may wrap around, but their difference is within ±denominator.
/// </remarks>
internal readonly struct WideFraction
{
    /// <summary>Five roundings of 2⁻²⁴ stay under half a unit for results up to this.</summary>
    private const int MostInSingles = 1 << 20;

    // Adding these leaves a number's nearest whole value in the low bits of the sum.
    private const float SingleShift = 1 << 23;
    private const double DoubleShift = 1L << 52;

    private readonly Vector<int> numerator;
    private readonly Vector<int> denominator;
    private readonly Vector<float> ratio;
    private readonly bool large;

    /// <param name="numerator">From 0 to the denominator.</param>
    /// <param name="denominator">Above 0.</param>
    /// <param name="largestResult">A bound on what <see cref="Of"/> will return.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideFraction(Vector<int> numerator, Vector<int> denominator, Vector<int> largestResult)
    {
        this.numerator = numerator;
        this.denominator = denominator;
        ratio = Vector.ConvertToSingle(numerator) / Vector.ConvertToSingle(denominator);
        large = Vector.GreaterThanAny(largestResult, new Vector<int>(MostInSingles));
    }

    /// <summary>The share of requests that can be met: <paramref name="shipped"/> out of <paramref name="wanted"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideFraction Share(Vector<int> shipped, Vector<int> wanted) => new(shipped, Vector.Max(wanted, Vector<int>.One), shipped);

    /// <summary>Rounds down to a multiple.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> WholePacks(Vector<int> units, int pack) => new WideFraction(Vector<int>.One, new Vector<int>(pack), units).Of(units) * pack;

    /// <param name="units">Not negative.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Of(Vector<int> units)
    {
        var nearest = large
            ? Vector.Narrow(
                Nearest(Vector.WidenLower(units), Vector.WidenLower(numerator), Vector.WidenLower(denominator)),
                Nearest(Vector.WidenUpper(units), Vector.WidenUpper(numerator), Vector.WidenUpper(denominator)))
            : Vector.AsVectorInt32(Vector.MultiplyAddEstimate(Vector.ConvertToSingle(units), ratio, new Vector<float>(SingleShift)))
                - Vector.AsVectorInt32(new Vector<float>(SingleShift));
        return nearest + ((numerator * units - nearest * denominator) >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Nearest(Vector<long> units, Vector<long> numerator, Vector<long> denominator) =>
        Vector.AsVectorInt64(ToDouble(units) * (ToDouble(numerator) / ToDouble(denominator)) + new Vector<double>(DoubleShift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ToDouble(Vector<long> value) =>
        (Vector.AsVectorDouble(value) | new Vector<double>(DoubleShift)) - new Vector<double>(DoubleShift);
}
