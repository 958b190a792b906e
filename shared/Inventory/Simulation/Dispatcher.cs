using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>The warehouse's two decisions in a period: what to order, and what to send each store.</summary>
internal sealed class Dispatcher(Network network, Rationing rationing)
{
    private readonly LocationTerms warehouse = network.Warehouse;
    private readonly bool warehouseRounds = network.Warehouse.RoundsOrders;
    private readonly LocationTerms[]? rounding =
        network.Stores.Any(store => store.Terms.RoundsOrders) ? [.. network.Stores.Select(store => store.Terms)] : null;
    private readonly NeedRationing? byNeed = rationing == Rationing.ByNeed ? new NeedRationing(network) : null;

    /// <summary>Takes in the stores' pairs, before the first period in which they apply.</summary>
    public void Prepare(ReadOnlySpan<Levels> levels) => byNeed?.Prepare(levels);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Order(Vector<int> echelonPosition, Vector<int> reorderPoint, Vector<int> orderUpTo)
    {
        var need = Vector.AndNot(orderUpTo - echelonPosition, Vector.GreaterThan(echelonPosition, reorderPoint));
        return warehouseRounds ? RoundUp(need, warehouse) : need;
    }

    /// <summary>Turns the stores' requests, which total <paramref name="wanted"/>, into shipments, and returns their total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Ship(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand, Vector<int> echelonLevel)
    {
        if (byNeed is not null)
            wanted = byNeed.Resize(stores, onHand, echelonLevel);
        if (rounding is not null)
            return ShipWholePacks(stores, onHand, rounding);

        var shipped = Vector.Min(wanted, onHand);
        if (shipped == wanted)
            return shipped;
        var share = new ProportionalShare(shipped, wanted);
        Vector<int> asked = default, given = default;
        foreach (ref var store in stores)
        {
            var upTo = share.Of(asked += store.Shipment);
            store.Shipment = upTo - given;
            given = upTo;
        }
        return shipped;
    }

    /// <summary>In a shortage, what is too little for one store's pack or minimum passes on to the next store.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector<int> ShipWholePacks(Span<WideStore> stores, Vector<int> onHand, LocationTerms[] terms)
    {
        Vector<int> wanted = default, asked = default, given = default;
        for (var i = 0; i < stores.Length; i++)
            wanted += stores[i].Shipment = RoundUp(stores[i].Shipment, terms[i]);
        if (Vector.LessThanOrEqualAll(wanted, onHand))
            return wanted;

        var share = new ProportionalShare(Vector.Min(wanted, onHand), wanted);
        for (var i = 0; i < stores.Length; i++)
        {
            var pack = new Vector<int>(terms[i].CasePack);
            var units = Vector.Min(stores[i].Shipment, share.Of(asked += stores[i].Shipment) - given) / pack * pack;
            given += stores[i].Shipment = Vector.AndNot(units, Vector.LessThan(units, new Vector<int>(terms[i].MinimumOrder)));
        }
        return given;
    }

    /// <summary><see cref="LocationTerms.OrderFor"/> in each lane that has a need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> RoundUp(Vector<int> need, LocationTerms terms)
    {
        var pack = new Vector<int>(terms.CasePack);
        var units = (Vector.Max(need, new Vector<int>(terms.MinimumOrder)) + pack - Vector<int>.One) / pack * pack;
        return units & Vector.GreaterThan(need, Vector<int>.Zero);
    }
}
