using System.Numerics;
using System.Runtime.CompilerServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Computes floor(available · asked / wanted) exactly, for 0 ≤ available, asked ≤ wanted, without dividing for each store.</summary>
internal readonly struct ProportionalShare
{
    // The estimate passes through five roundings of 2⁻²⁴ each. Shrinking it by 2⁻²¹ puts it below the true share,
    // and by less than one unit while the share is under 2²⁰. Whole numbers then settle that last unit.
    private const float Shrink = 1 - 1f / (1 << 21);
    private const int MostForEstimate = 1 << 20;

    private readonly Vector<int> available;
    private readonly Vector<int> wanted;
    private readonly Vector<float> ratio;
    private readonly bool tooLarge;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ProportionalShare(Vector<int> available, Vector<int> wanted)
    {
        this.available = available;
        this.wanted = Vector.Max(wanted, Vector<int>.One);
        ratio = Vector.ConvertToSingle(available) * Shrink / Vector.ConvertToSingle(this.wanted);
        tooLarge = Vector.GreaterThanAny(available, new Vector<int>(MostForEstimate));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Of(Vector<int> asked)
    {
        if (tooLarge)
            return ByLongDivision(available, asked, wanted);

        // The products may wrap, but their difference lies within ±wanted, so its sign is right.
        var next = Vector.ConvertToInt32Native(Vector.ConvertToSingle(asked) * ratio) + Vector<int>.One;
        return next + ((available * asked - next * wanted) >> 31);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static Vector<int> ByLongDivision(Vector<int> available, Vector<int> asked, Vector<int> wanted)
    {
        Span<int> shares = stackalloc int[Vector<int>.Count];
        for (var lane = 0; lane < shares.Length; lane++)
            shares[lane] = (int)((long)available[lane] * asked[lane] / wanted[lane]);
        return new Vector<int>(shares);
    }
}
