using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// Simulates as many runs at once as a vector has lanes. All of it is whole-number arithmetic, so a run gives the same
/// counts in any lane of any width. It allocates only when it is made, and belongs to one thread.
/// </summary>
internal sealed class WideSimulator
{
    private readonly Dispatcher dispatcher;
    private readonly StockRange range;
    private readonly bool lostSales;
    private readonly bool detailed;
    private readonly int warehouseLeadTime;
    private readonly int[] leadTimes;
    private readonly AlignedBuffer<WideStore> stores;

    // What is on its way, in rings indexed by the period in which it was sent. Their lengths are powers of two.
    private readonly AlignedBuffer<Vector<int>> orders;
    private readonly AlignedBuffer<Vector<int>> shipments;
    private readonly int shipmentSlots;

    private Levels warehouse;
    private Vector<int> onHand;
    private Vector<int> echelonLevel;
    private Vector<int> echelonPosition;
    private Vector<int> wanted;
    private int period;
    private int longestStretch;

    /// <param name="detailed">Whether to count the stores' unserved demand, which a search by cost does not need.</param>
    public WideSimulator(Network network, Rationing rationing, bool detailed)
    {
        dispatcher = new Dispatcher(network, rationing);
        range = new StockRange(network);
        (lostSales, this.detailed) = (network.LostSales, detailed);
        warehouseLeadTime = network.Warehouse.LeadTime;
        leadTimes = [.. network.Stores.Select(store => store.Terms.LeadTime)];
        stores = new AlignedBuffer<WideStore>(leadTimes.Length);
        orders = new AlignedBuffer<Vector<int>>((int)BitOperations.RoundUpToPowerOf2((uint)warehouseLeadTime + 1));
        shipmentSlots = (int)BitOperations.RoundUpToPowerOf2((uint)leadTimes.Max() + 1);
        shipments = new AlignedBuffer<Vector<int>>(shipmentSlots * leadTimes.Length);
        Tally = new Tally(leadTimes.Length + 1);
    }

    private interface IShelf
    {
        static abstract bool LosesSales { get; }

        static abstract bool CountsUnserved { get; }
    }

    public Tally Tally { get; }

    /// <summary>Starts over, with every store at its order-up-to level and the rest of the warehouse's on hand.</summary>
    /// <param name="levels">The warehouse's pair, then each store's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<Levels> levels)
    {
        longestStretch = int.MaxValue / range.CheckedReach(levels);
        dispatcher.Prepare(levels);
        orders.Span.Clear();
        shipments.Span.Clear();
        Tally.Clear();
        (warehouse, period, wanted) = (levels[0], 0, default);

        var inStores = 0;
        var next = 1;
        foreach (ref var store in stores.Span)
        {
            var pair = levels[next++];
            store = new WideStore { ReorderPoint = new(pair.ReorderPoint), OrderUpTo = new(pair.OrderUpTo) };
            store.Level = store.Position = new Vector<int>(Math.Max(0, pair.OrderUpTo));
            inStores += Math.Max(0, pair.OrderUpTo);
        }
        onHand = new Vector<int>(Math.Max(0, warehouse.OrderUpTo - inStores));
        echelonLevel = echelonPosition = onHand + new Vector<int>(inStores);
    }

    /// <summary>Simulates the periods of <paramref name="demand"/>, which runs by period and then store, into <see cref="Tally"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(ReadOnlySpan<Vector<int>> demand)
    {
        while (!demand.IsEmpty)
        {
            var stretch = demand[..(Math.Min(longestStretch, demand.Length / leadTimes.Length) * leadTimes.Length)];
            var counts = lostSales ? Simulate<LostSales>(stretch)
                : detailed ? Simulate<DetailedBackorders>(stretch)
                : Simulate<Backorders>(stretch);
            Tally.Collect(0, ref counts);
            for (var i = 0; i < leadTimes.Length; i++)
                Tally.Collect(i + 1, ref stores.Span[i].Counts);
            demand = demand[stretch.Length..];
        }
    }

    /// <returns>The warehouse's counts. Each store keeps its own.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private WideCounts Simulate<TShelf>(ReadOnlySpan<Vector<int>> demand)
        where TShelf : struct, IShelf
    {
        var stores = this.stores.Span;
        var orders = this.orders.Span;
        ref var shipments = ref MemoryMarshal.GetReference(this.shipments.Span);
        ref var leadTimes = ref MemoryMarshal.GetArrayDataReference(this.leadTimes);
        Vector<int> reorderPoint = new(warehouse.ReorderPoint), orderUpTo = new(warehouse.OrderUpTo);
        Vector<int> onHand = this.onHand, echelonLevel = this.echelonLevel, echelonPosition = this.echelonPosition, wanted = this.wanted;
        int period = this.period, slots = shipmentSlots;
        WideCounts counts = default;

        for (; !demand.IsEmpty; demand = demand[stores.Length..], period++)
        {
            // Writing to a ring before reading it makes a lead time of 0 arrive at once.
            var order = orders[period & (orders.Length - 1)] = dispatcher.Order(echelonPosition, reorderPoint, orderUpTo);
            var delivery = orders[(period - warehouseLeadTime) & (orders.Length - 1)];
            counts.Orders -= Vector.GreaterThan(order, Vector<int>.Zero);
            echelonPosition += order;
            echelonLevel += delivery;
            onHand += delivery;
            onHand -= dispatcher.Ship(stores, wanted, onHand, echelonLevel);

            var taken = wanted = Vector<int>.Zero;
            ref var ring = ref shipments;
            ref var units = ref MemoryMarshal.GetReference(demand);
            for (var i = 0; i < stores.Length; i++, ring = ref Unsafe.Add(ref ring, slots))
            {
                ref var store = ref stores[i];
                var shipment = Unsafe.Add(ref ring, period & (slots - 1)) = store.Shipment;
                var level = store.Level + Unsafe.Add(ref ring, (period - Unsafe.Add(ref leadTimes, i)) & (slots - 1));
                var demanded = Unsafe.Add(ref units, i);
                var sold = TShelf.LosesSales ? Vector.Min(demanded, level) : demanded;
                store.Level = level -= sold;
                wanted += store.Ask(store.Position += shipment - sold);
                taken += sold;

                var stock = Vector.Max(level, Vector<int>.Zero);
                var lacking = TShelf.LosesSales ? demanded - sold : stock - level;
                store.Counts.Stock += stock;
                store.Counts.Short += lacking;
                store.Counts.Orders -= Vector.GreaterThan(shipment, Vector<int>.Zero);
                if (TShelf.CountsUnserved)
                    store.Counts.Detail += Vector.Min(lacking, demanded);
            }

            echelonPosition -= taken;
            echelonLevel -= taken;
            counts.Stock += Vector.Max(echelonLevel, Vector<int>.Zero);
            counts.Short -= Vector.Min(echelonLevel, Vector<int>.Zero);
            counts.Detail += onHand;
        }

        (this.onHand, this.echelonLevel, this.echelonPosition, this.wanted, this.period) = (onHand, echelonLevel, echelonPosition, wanted, period);
        return counts;
    }

    private struct Backorders : IShelf
    {
        public static bool LosesSales => false;

        public static bool CountsUnserved => false;
    }

    private struct DetailedBackorders : IShelf
    {
        public static bool LosesSales => false;

        public static bool CountsUnserved => true;
    }

    private struct LostSales : IShelf
    {
        public static bool LosesSales => true;

        public static bool CountsUnserved => true;
    }
}
