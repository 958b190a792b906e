using System.Runtime.CompilerServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// Random numbers that are looked up by position (SplitMix64; Steele, Lea and Flood, 2014). A draw depends only on
/// what it is for, never on the thread or the vector lane that asks for it.
/// </summary>
internal readonly struct RandomStream
{
    private readonly ulong key;

    private RandomStream(ulong key) => this.key = key;

    /// <summary>The numbers on which policies are searched for.</summary>
    public static RandomStream ForSearch(int seed) => new RandomStream((ulong)seed).Branch(0);

    /// <summary>The numbers on which policies are priced, which no search sees.</summary>
    public static RandomStream ForPricing(int seed) => new RandomStream((ulong)seed).Branch(1);

    /// <summary>An independent stream for one stage, run or store.</summary>
    public RandomStream Branch(int index) => new(Bits(index));

    /// <summary>An independent stream for a product or a supplier.</summary>
    public RandomStream Branch(string id) => id.Aggregate(this, (parent, letter) => parent.Branch(letter));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits(long position)
    {
        var z = key + (ulong)(position + 1) * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
