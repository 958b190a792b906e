using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// What is on its way in a network whose deliveries come at random, or part way through a period. One run is in each lane.
/// </summary>
internal sealed class WideDeliveries
{
    private readonly Route[] routes;
    private readonly bool lostSales;

    /// <summary>A ring for each location, indexed by the period of arrival.</summary>
    private readonly AlignedBuffer<Vector<int>> rings;

    /// <summary>By location: when its latest order arrives.</summary>
    private readonly Vector<int>[] lastArrivals;

    public WideDeliveries(Network network)
    {
        var slots = 0;
        routes = [.. network.Terms.Select(RouteFor)];
        rings = new AlignedBuffer<Vector<int>>(slots);
        lastArrivals = new Vector<int>[routes.Length];
        lostSales = network.LostSales;

        Route RouteFor(LocationTerms terms)
        {
            var length = (int)BitOperations.RoundUpToPowerOf2((uint)terms.LongestLeadTime + 1);
            slots += length;
            var longest = terms.LeadTimes?.Longest ?? terms.LeadTime;
            return new Route(terms, terms.ShortestLeadTime, longest, slots - length, length - 1);
        }
    }

    public WideRandom Random { get; set; }

    /// <summary>
    /// Whether stores' stock is counted when a period ends, and not at its lowest, just before a delivery.
    /// </summary>
    public bool CountsAtClose { get; init; }

    public void Clear()
    {
        rings.Span.Clear();
        Array.Clear(lastArrivals);
    }

    /// <summary>Makes units arrive in a period, which must be the next to be simulated.</summary>
    public void Add(int location, Vector<int> units, int period) => rings.Span[routes[location].SlotOf(period)] += units;

    /// <summary>Sends a location's order on its way, and returns what arrives there in this period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Exchange(int location, Vector<int> order, int period)
    {
        var slots = rings.Span;
        ref readonly var route = ref routes[location];
        if (route.Shortest == route.Longest)
        {
            slots[route.SlotOf(period + route.Shortest)] += order;
        }
        else if (order != Vector<int>.Zero)
        {
            ref var last = ref lastArrivals[location];
            var arrival = Vector.Max(last, new Vector<int>(period) + Random.LeadTime(route.Terms, location, period));
            last = Vector.ConditionalSelect(Vector.IsZero(order), last, arrival);
            for (var due = period + route.Shortest; due <= period + route.Longest; due++)
                slots[route.SlotOf(due)] += order & Vector.Equals(arrival, new Vector<int>(due));
        }

        var arrived = slots[route.SlotOf(period)];
        slots[route.SlotOf(period)] = Vector<int>.Zero;
        return arrived;
    }

    /// <summary>
    /// Takes a store through a period: its shipment leaves, and demand comes before and after its delivery.
    /// </summary>
    /// <returns>What it sold.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<int> Serve(ref WideStore store, int location, Vector<int> demand, int period)
    {
        var part = routes[location].Terms.LeadTimePart;
        var early = Random.EarlyDemand(demand, part, location, period);
        var delivery = Exchange(location, store.Shipment, period);
        var unserved = Vector<int>.Zero;
        var lowest = After(store.Level, early);
        store.Level = After(lowest + delivery, demand - early);

        var counted = part == 0 || CountsAtClose ? store.Level : lowest;
        var stock = Vector.Max(counted, Vector<int>.Zero);
        store.Counts.Stock += stock;
        store.Counts.Short += lostSales ? unserved : stock - counted;
        store.Counts.Orders += Vector.Min(store.Shipment, Vector<int>.One);
        store.Counts.Detail += unserved;
        return lostSales ? demand - unserved : demand;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector<int> After(Vector<int> level, Vector<int> demanded)
        {
            var served = Vector.Min(demanded, Vector.Max(level, Vector<int>.Zero));
            unserved += demanded - served;
            return level - (lostSales ? served : demanded);
        }
    }

    /// <param name="First">Where its ring starts.</param>
    /// <param name="Mask">The ring's length, a power of two, less 1.</param>
    private readonly record struct Route(LocationTerms Terms, int Shortest, int Longest, int First, int Mask)
    {
        public int SlotOf(int period) => First + (period & Mask);
    }
}
