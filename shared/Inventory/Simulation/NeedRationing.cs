using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// The rule of <see cref="Rationing.ByNeed"/>. A store that asks gets no more than its fair share: what it would get
/// if the warehouse's stock were spread so that the stores reach their reorder points at the same time.
/// A shipment that this leaves too small to be worth sending is held back.
/// </summary>
internal sealed class NeedRationing : IRationingRule
{
    /// <summary>The smallest shipment, as a part of the distance between the store's two levels.</summary>
    private const float SmallestShipment = 0.2f;

    /// <summary>Each round drops stores that hold more than their share already. Three come close enough to the end of that.</summary>
    private const int Rounds = 3;

    /// <summary>Stands in for a demand of 0, so that nothing is divided by it.</summary>
    private const float LeastDemand = 1e-6f;

    private readonly float[] demand;
    private readonly float totalDemand;

    public NeedRationing(Network network)
    {
        demand = [.. network.Stores.Select(store => Math.Max(LeastDemand, (float)store.Demand.Table.Mean))];
        totalDemand = demand.Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Cut(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand)
    {
        var stock = Vector.ConvertToSingle(onHand);
        var cover = EvenCover(stores, stock);
        wanted = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
        {
            ref var store = ref stores[i];
            var share = Vector.ClampNative(cover * demand[i] - Spare(in store), Vector<float>.Zero, new Vector<float>(Limits.Units));
            var units = Vector.Min(store.Shipment, Vector.ConvertToInt32Native(share + new Vector<float>(0.5f)));
            var tooSmall = Vector.LessThan(Vector.ConvertToSingle(units), Vector.ConvertToSingle(store.OrderUpTo - store.ReorderPoint) * SmallestShipment);
            wanted += store.Shipment = Vector.AndNot(units, tooSmall);
        }
        return wanted;
    }

    /// <summary>The periods of demand above their reorder points to which the warehouse's stock can raise the stores. It may be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> EvenCover(ReadOnlySpan<WideStore> stores, Vector<float> stock)
    {
        var all = stock;
        foreach (ref readonly var store in stores)
            all += Spare(in store);
        var cover = all / totalDemand;

        for (var round = 0; round < Rounds; round++)
        {
            Vector<float> shared = stock, sharing = Vector<float>.Zero;
            for (var i = 0; i < stores.Length; i++)
            {
                var spare = Spare(in stores[i]);
                var takesPart = Vector.AsVectorSingle(Vector.LessThanOrEqual(spare, cover * demand[i]));
                shared += spare & takesPart;
                sharing += new Vector<float>(demand[i]) & takesPart;
            }
            // With an empty warehouse, rounding can leave no store taking part.
            cover = Vector.ConditionalSelect(Vector.GreaterThan(sharing, Vector<float>.Zero), shared / sharing, cover);
        }
        return cover;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Spare(in WideStore store) => Vector.ConvertToSingle(store.Position - store.ReorderPoint);
}
