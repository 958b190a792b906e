using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// In which periods each location's levels are reviewed, as tables for the simulator. Location 0 is the warehouse.
/// </summary>
internal sealed class ReviewDays
{
    /// <summary>
    /// By location and then by the place in its cycle: all bits set on a day of review, and otherwise none.
    /// </summary>
    private readonly int[][] masks;

    public ReviewDays(Network network)
    {
        masks = [.. network.Terms.Select(terms => terms.Reviews).Select(MasksOf)];
        RestrictWarehouse = masks[0].Contains(0);
        RestrictStores = masks.Skip(1).Any(store => store.Contains(0));
    }

    public bool RestrictWarehouse { get; }

    public bool RestrictStores { get; }

    /// <summary>The need on a day of review, and otherwise nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> IfReviewed(int location, int period, Vector<int> need) =>
        need & new Vector<int>(masks[location][(uint)period % (uint)masks[location].Length]);

    /// <summary>Drops the requests of the stores that are not reviewed, and returns the total of the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> DropUnreviewed(Span<WideStore> stores, int period)
    {
        var wanted = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
            wanted += stores[i].Shipment = IfReviewed(i + 1, period, stores[i].Shipment);
        return wanted;
    }

    private static int[] MasksOf(OrderDays days) =>
        [.. Enumerable.Range(0, days.Cycle).Select(day => days.Includes(day) ? -1 : 0)];
}
