using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// The rule of <see cref="Rationing.Marginal"/>. All stores are raised to their <see cref="EqualWorth"/> positions, step by
/// step, as far as the stock goes. What is too little for the next step is shared in proportion to what that would add.
/// </summary>
internal sealed class MarginalRationing(Network network) : IRationingRule
{
    /// <summary>By step and then store.</summary>
    private readonly int[] positions = [.. EqualWorth.Positions(network).SelectMany(step => step)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Cut(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand)
    {
        if (Vector.LessThanOrEqualAll(wanted, onHand))
            return wanted;

        // For each step, the lanes in which the stock suffices. The totals are those just within the stock and just
        // beyond it.
        Span<Vector<int>> suffices = stackalloc Vector<int>[positions.Length / stores.Length];
        Vector<int> within = default, beyond = wanted;
        for (var step = 0; step < suffices.Length; step++)
        {
            var total = TotalAt(stores, positions.AsSpan(step * stores.Length, stores.Length));
            var enough = suffices[step] = Vector.LessThanOrEqual(total, onHand);
            within = Vector.ConditionalSelect(enough, total, within);
            beyond = Vector.ConditionalSelect(enough, beyond, Vector.Min(total, beyond));
        }

        var shipped = Vector.Min(wanted, onHand);
        var share = WideFraction.Share(shipped - within, beyond - within);
        Vector<int> added = default, given = default;
        for (var i = 0; i < stores.Length; i++)
        {
            var (lower, upper) = StepsAround(i, stores.Length, suffices);
            var granted = UpTo(lower, in stores[i]);
            var upTo = share.Of(added += UpTo(upper, in stores[i]) - granted);
            stores[i].Shipment = granted + upTo - given;
            given = upTo;
        }
        return shipped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> TotalAt(ReadOnlySpan<WideStore> stores, ReadOnlySpan<int> positions)
    {
        var total = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
            total += UpTo(new Vector<int>(positions[i]), in stores[i]);
        return total;
    }

    /// <summary>The part of a store's request that raises it no higher than a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> UpTo(Vector<int> position, in WideStore store) =>
        Vector.Max(Vector.Min(position, store.Position + store.Shipment), store.Position) - store.Position;

    /// <summary>A store's positions at the last step for which the stock suffices, and at the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector<int> Lower, Vector<int> Upper) StepsAround(int store, int stores, ReadOnlySpan<Vector<int>> suffices)
    {
        Vector<int> lower = new(int.MinValue), upper = new(positions[store]);
        for (var step = 0; step < suffices.Length; step++)
        {
            var next = step + 1 < suffices.Length ? positions[(step + 1) * stores + store] : int.MaxValue;
            lower = Vector.ConditionalSelect(suffices[step], upper, lower);
            upper = Vector.ConditionalSelect(suffices[step], new Vector<int>(next), upper);
        }
        return (lower, upper);
    }
}
