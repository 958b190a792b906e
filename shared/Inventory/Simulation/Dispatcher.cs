using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>The warehouse's two decisions in a period: what to order, and what to send each store.</summary>
/// <remarks>The methods for the usual case make no calls, because a call would force the simulator's vectors out of their registers.</remarks>
internal sealed class Dispatcher(Network network, Rationing rationing)
{
    private readonly LocationTerms warehouse = network.Warehouse;
    private readonly LocationTerms[]? rounding =
        network.Stores.Any(store => store.Terms.RoundsOrders) ? [.. network.Stores.Select(store => store.Terms)] : null;
    private readonly IRationingRule? rule = rationing switch
    {
        _ when !network.HasWarehouse => null,
        Rationing.ByNeed => new NeedRationing(network),
        Rationing.Marginal when network.Stores.Count > 1 => new MarginalRationing(network),
        _ => null,
    };

    /// <summary>By location, with the warehouse first.</summary>
    private readonly int[] largestOrders = new int[network.Stores.Count + 1];
    private bool capped;
    private bool asAsked;

    /// <summary>
    /// Whether the case is the usual one: a warehouse, orders of any size, and shortages shared in proportion.
    /// </summary>
    public bool IsUsual => !warehouse.IsAbsent && !warehouse.RoundsOrders && rounding is null && rule is null && !capped;

    /// <summary>What the (s,S) rule asks for at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Need(Vector<int> position, Vector<int> reorderPoint, Vector<int> orderUpTo) =>
        Vector.AndNot(orderUpTo - position, Vector.GreaterThan(position, reorderPoint));

    /// <summary>Takes over the caps of the levels, which have the warehouse's first.</summary>
    /// <param name="asAsked">Whether the rationing rule is set aside.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(ReadOnlySpan<Levels> levels, bool asAsked = false)
    {
        (capped, this.asAsked) = (false, asAsked);
        for (var location = 0; location < levels.Length; location++)
        {
            var cap = levels[location].MaximumOrder;
            largestOrders[location] = cap is null
                ? int.MaxValue
                : OrderCaps.LargestOrder(cap.Value, network.TermsAt(location));
            capped |= cap is not null;
        }
    }

    /// <summary>Cuts the stores' requests, which total <paramref name="wanted"/>, to their caps.</summary>
    /// <returns>Their new total.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Cap(Span<WideStore> stores, Vector<int> wanted)
    {
        if (!capped)
            return wanted;
        wanted = default;
        for (var i = 0; i < stores.Length; i++)
            wanted += stores[i].Shipment = Vector.Min(stores[i].Shipment, new Vector<int>(largestOrders[i + 1]));
        return wanted;
    }

    /// <summary>What is bought: for the warehouse's need or, with direct supply, all that the stores ask for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Order(Vector<int> need, Span<WideStore> stores, Vector<int> wanted)
    {
        if (warehouse.IsAbsent)
            return rounding is null ? wanted : RoundUp(stores, rounding);
        need = Vector.Min(need, new Vector<int>(largestOrders[0]));
        return warehouse.RoundsOrders ? RoundUp(need, warehouse) : need;
    }

    /// <summary>Turns the stores' requests, which total <paramref name="wanted"/>, into shipments, and returns their total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Ship(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand)
    {
        if (rule is not null && !asAsked)
            wanted = rule.Cut(stores, wanted, onHand);
        return rounding is null ? ShipInProportion(stores, wanted, onHand) : ShipWholePacks(stores, onHand, rounding);
    }

    /// <summary><see cref="Ship"/> in the usual case. Rounding the running total, not each share, loses no unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ShipInProportion(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand)
    {
        var shipped = Vector.Min(wanted, onHand);
        if (shipped != wanted)
        {
            var share = WideFraction.Share(shipped, wanted);
            Vector<int> asked = default, given = default;
            ref var store = ref stores[0];
            for (var before = stores.Length - 1; before > 0; before--, store = ref Unsafe.Add(ref store, 1))
            {
                var upTo = share.Of(asked += store.Shipment);
                store.Shipment = upTo - given;
                given = upTo;
            }
            store.Shipment = shipped - given;
        }
        return shipped;
    }

    /// <summary>In a shortage, what is too little for one store's pack or minimum passes on to the next store.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector<int> ShipWholePacks(Span<WideStore> stores, Vector<int> onHand, LocationTerms[] terms)
    {
        Vector<int> wanted = RoundUp(stores, terms), asked = default, given = default;
        if (Vector.LessThanOrEqualAll(wanted, onHand))
            return wanted;

        var share = WideFraction.Share(Vector.Min(wanted, onHand), wanted);
        for (var i = 0; i < stores.Length; i++)
        {
            var units = WideFraction.WholePacks(Vector.Min(stores[i].Shipment, share.Of(asked += stores[i].Shipment) - given), terms[i].CasePack);
            given += stores[i].Shipment = Vector.AndNot(units, Vector.LessThan(units, new Vector<int>(terms[i].MinimumOrder)));
        }
        return given;
    }

    /// <summary>Rounds each store's request, and returns their total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector<int> RoundUp(Span<WideStore> stores, LocationTerms[] terms)
    {
        var wanted = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
            wanted += stores[i].Shipment = RoundUp(stores[i].Shipment, terms[i]);
        return wanted;
    }

    /// <summary><see cref="LocationTerms.OrderFor"/> in each lane that has a need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> RoundUp(Vector<int> need, LocationTerms terms) =>
        WideFraction.WholePacks(Vector.Max(need, new Vector<int>(terms.MinimumOrder)) + new Vector<int>(terms.CasePack - 1), terms.CasePack)
        & Vector.GreaterThan(need, Vector<int>.Zero);
}
