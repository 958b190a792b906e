using System.Numerics;
using System.Runtime.CompilerServices;

namespace SupplyChain.Inventory.Demand;

/// <summary>Turns 32 random bits into demand, through the inverse of a table's distribution function.</summary>
internal sealed class Quantiles
{
    private readonly int least;
    private readonly int guideShift;

    /// <summary>For each value, the first draw that is too high for it.</summary>
    private readonly long[] ends;

    /// <summary>For a draw's leading bits, the first value to try (Chen and Asau, 1974).</summary>
    private readonly int[] guide;

    public Quantiles(DemandTable table)
    {
        least = table.Least;
        ends = new long[table.Probabilities.Length];
        var upTo = 0.0;
        for (var i = 0; i < ends.Length; i++)
            ends[i] = (long)Math.Round((upTo += table.Probabilities[i]) * (1L << 32));
        ends[^1] = long.MaxValue;

        var guideBits = Math.Max(10, BitOperations.Log2((uint)ends.Length));
        guideShift = 32 - guideBits;
        guide = new int[1 << guideBits];
        for (int slot = 0, value = 0; slot < guide.Length; slot++)
        {
            while (ends[value] <= (long)slot << guideShift)
                value++;
            guide[slot] = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(uint draw)
    {
        // One step is often needed and cannot be predicted, so it is taken without a branch.
        var value = guide[draw >> guideShift];
        value += ends[value] <= draw ? 1 : 0;
        while (ends[value] <= draw)
            value++;
        return least + value;
    }
}
