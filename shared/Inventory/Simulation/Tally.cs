using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>The fields of <see cref="WideCounts"/>, in its order.</summary>
internal enum Measure
{
    Stock,
    Short,
    Orders,
    Detail,
}

/// <summary>Exact sums by location, measure and lane. Location 0 is the warehouse.</summary>
internal sealed class Tally(int locations)
{
    public const int Measures = 4;

    private readonly long[] sums = new long[locations * Measures * Vector<int>.Count];

    public long this[int location, Measure measure, int lane] => sums[(location * Measures + (int)measure) * Vector<int>.Count + lane];

    public void Clear() => Array.Clear(sums);

    /// <summary>The sum over all lanes.</summary>
    public long Total(int location, Measure measure)
    {
        long total = 0;
        for (var lane = 0; lane < Vector<int>.Count; lane++)
            total += this[location, measure, lane];
        return total;
    }

    /// <summary>Moves a location's counts into the sums, leaving them at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect(int location, ref WideCounts counts)
    {
        var narrow = MemoryMarshal.Cast<WideCounts, Vector<int>>(new Span<WideCounts>(ref counts));
        var wide = MemoryMarshal.Cast<long, Vector<long>>(sums.AsSpan()).Slice(location * Measures * 2, Measures * 2);
        for (var measure = 0; measure < Measures; measure++)
        {
            Vector.Widen(narrow[measure], out var low, out var high);
            wide[2 * measure] += low;
            wide[2 * measure + 1] += high;
        }
        counts = default;
    }
}
