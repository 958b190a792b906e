using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// The random numbers for deliveries, with one run in each lane. Like those of a <see cref="RandomStream"/> they are looked
/// up by what they are for, so policies that are compared meet the same delays.
/// </summary>
internal readonly struct WideRandom
{
    private readonly Vector<uint> periodKeys;
    private readonly Vector<uint> locationKeys;

    public WideRandom(RandomStream random, int firstRun)
    {
        Span<uint> keys = stackalloc uint[2 * Vector<uint>.Count];
        for (var lane = 0; lane < Vector<uint>.Count; lane++)
        {
            var bits = random.Branch(firstRun + lane).Bits(-1);
            (keys[lane], keys[Vector<uint>.Count + lane]) = ((uint)bits, (uint)(bits >> 32));
        }

        (periodKeys, locationKeys) = (new(keys), new(keys[Vector<uint>.Count..]));
    }

    /// <summary>The whole periods that an order takes which a location places in a period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> LeadTime(LocationTerms terms, int location, int period) =>
        terms.LeadTimes is { } distribution
            ? distribution.Draw(Bits(2 * location, period))
            : new Vector<int>(terms.LeadTime);

    /// <summary>
    /// The demand that comes before a store's delivery: its share of the period's, rounded up or down at random.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> EarlyDemand(Vector<int> demand, double part, int location, int period)
    {
        if (part == 0)
            return Vector<int>.Zero;
        var rounding = Vector.ConvertToSingle(Vector.AsVectorInt32(Bits(2 * location + 1, period) >> 8)) * (1f / (1 << 24));
        return Vector.Min(demand, Vector.ConvertToInt32Native(Vector.ConvertToSingle(demand) * (float)part + rounding));
    }

    /// <summary>The finalizer of MurmurHash3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Mix(Vector<uint> bits)
    {
        bits = (bits ^ (bits >> 16)) * 0x85EBCA6B;
        bits = (bits ^ (bits >> 13)) * 0xC2B2AE35;
        return bits ^ (bits >> 16);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> Bits(int purpose, int period)
    {
        const uint Golden = 0x9E3779B9;
        var ofPeriod = Mix(periodKeys + new Vector<uint>((uint)period * Golden));
        return Mix(ofPeriod ^ (locationKeys + new Vector<uint>((uint)purpose * Golden)));
    }
}
