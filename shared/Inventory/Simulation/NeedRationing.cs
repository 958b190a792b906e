using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Caps each request at the store's fair share of all the stock that the network has in hand.</summary>
internal sealed class NeedRationing
{
    private readonly float[] shares;
    private int reorderPoints;

    public NeedRationing(Network network)
    {
        var total = network.Stores.Sum(store => store.Demand.Table.Mean);
        shares = [.. network.Stores.Select(store => total > 0 ? (float)(store.Demand.Table.Mean / total) : 0)];
    }

    public void Prepare(ReadOnlySpan<Levels> levels)
    {
        reorderPoints = 0;
        foreach (var store in levels[1..])
            reorderPoints += store.ReorderPoint;
    }

    /// <summary>Changes the stores' requests, and returns their new total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Resize(Span<WideStore> stores, Vector<int> onHand, Vector<int> echelonLevel)
    {
        var spare = Vector.ConvertToSingle(Vector.Max(echelonLevel - new Vector<int>(reorderPoints), Vector<int>.Zero));
        var wanted = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
        {
            ref var store = ref stores[i];
            var fair = store.ReorderPoint + Vector<int>.One + Vector.ConvertToInt32Native(spare * shares[i]);
            wanted += store.Shipment = Vector.Min(store.Shipment, Vector.Max(fair - store.Position, Vector<int>.Zero));
        }
        return wanted;
    }
}
