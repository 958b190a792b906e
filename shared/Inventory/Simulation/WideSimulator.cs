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
    private readonly ReviewDays reviews;

    /// <summary>Takes the place of the rings below where lead times are not fixed, whole periods.</summary>
    private readonly WideDeliveries? deliveries;
    private readonly bool lostSales;
    private readonly bool detailed;
    private readonly int warehouseLeadTime;
    private readonly int storeCount;
    private readonly AlignedBuffer<WideStore> stores;

    // What is on its way, in rings indexed by the period in which it was sent. Their lengths are powers of two.
    private readonly AlignedBuffer<Vector<int>> orders;
    private readonly AlignedBuffer<Vector<int>> shipments;
    private readonly int shipmentSlots;

    /// <summary>For each slot of <see cref="shipments"/> and each store: how many bytes into the ring the shipment lies that is then due.</summary>
    private readonly uint[] due;

    private Levels warehouse;
    private Vector<int> onHand;
    private Vector<int> echelonLevel;
    private Vector<int> echelonPosition;
    private Vector<int> wanted;
    private int period;
    private int longestStretch;
    private bool asAsked;

    /// <param name="detailed">Whether <see cref="WideCounts.Detail"/> is wanted, which a search by cost does not need.</param>
    /// <param name="countsAtClose">See <see cref="WideDeliveries.CountsAtClose"/>.</param>
    public WideSimulator(Network network, Rationing rationing, bool detailed, bool countsAtClose = false)
    {
        dispatcher = new Dispatcher(network, rationing);
        range = new StockRange(network);
        lostSales = network.LostSales;
        this.detailed = detailed;
        warehouseLeadTime = network.Warehouse.LeadTime;
        reviews = new ReviewDays(network);
        deliveries = network.IsTimed ? new WideDeliveries(network) { CountsAtClose = countsAtClose } : null;
        storeCount = network.Stores.Count;
        stores = new AlignedBuffer<WideStore>(storeCount);
        orders = new AlignedBuffer<Vector<int>>((int)BitOperations.RoundUpToPowerOf2((uint)warehouseLeadTime + 1));
        shipmentSlots = (int)BitOperations.RoundUpToPowerOf2((uint)network.Stores.Max(store => store.Terms.LeadTime) + 1);
        shipments = new AlignedBuffer<Vector<int>>(shipmentSlots * storeCount);
        due = new uint[shipmentSlots * storeCount];
        for (var i = 0; i < due.Length; i++)
        {
            var (slot, store) = Math.DivRem(i, storeCount);
            due[i] = (uint)((((slot - network.Stores[store].Terms.LeadTime) & (shipmentSlots - 1)) * storeCount + store) * Vector<byte>.Count);
        }
        Tally = new Tally(storeCount + 1);
    }

    /// <summary>Lets the compiler make a copy of the period loop for the usual case, without the other cases' branches.</summary>
    private interface ICase
    {
        static abstract bool IsUsual { get; }

        static virtual bool HasOrderDays => false;

        static virtual bool IsTimed => false;
    }

    public Tally Tally { get; }

    /// <summary>Says which runs come next, so that their deliveries are drawn from their own random numbers.</summary>
    public void UseRuns(RandomStream random, int firstRun) => deliveries?.Random = new WideRandom(random, firstRun);

    /// <summary>Starts over, with every store at its order-up-to level and the rest of the warehouse's on hand.</summary>
    /// <param name="levels">The warehouse's pair, then each store's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<Levels> levels)
    {
        Span<int> stock = stackalloc int[levels.Length];
        var inStores = 0L;
        for (var i = 1; i < levels.Length; i++)
            inStores += stock[i] = Math.Max(0, levels[i].OrderUpTo);
        stock[0] = (int)Math.Max(0, levels[0].OrderUpTo - inStores);
        Open(stock, range.CheckedReach(levels));
        Follow(levels);
    }

    /// <summary>Starts over with nothing on its way. <see cref="Follow"/> must come next.</summary>
    /// <param name="stock">What the warehouse has on hand, then each store's level.</param>
    /// <param name="reach">A bound on every level and position in the run: see <see cref="StockRange"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(ReadOnlySpan<int> stock, int reach)
    {
        (longestStretch, period) = (int.MaxValue / reach, 0);
        orders.Span.Clear();
        shipments.Span.Clear();
        deliveries?.Clear();
        Tally.Clear();
        echelonLevel = onHand = new Vector<int>(stock[0]);
        var location = 1;
        foreach (ref var store in stores.Span)
        {
            store.Counts = default;
            echelonLevel += store.Level = store.Position = new Vector<int>(stock[location++]);
        }
        echelonPosition = echelonLevel;
    }

    /// <summary>Sets the pairs that apply from the next period on.</summary>
    /// <param name="asAsked">
    /// Whether the stores get what they ask for, as far as it is there, whatever the rationing rule and the order days.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(ReadOnlySpan<Levels> levels, bool asAsked = false)
    {
        (warehouse, wanted, this.asAsked) = (levels[0], default, asAsked);
        dispatcher.Follow(levels, asAsked);
        var location = 1;
        foreach (ref var store in stores.Span)
        {
            store.ReorderPoint = new Vector<int>(levels[location].ReorderPoint);
            store.OrderUpTo = new Vector<int>(levels[location++].OrderUpTo);
            wanted += store.Ask(store.Position);
        }
    }

    /// <summary>
    /// Adds an order from before the run to the positions. <see cref="Follow"/> must come before the next period.
    /// </summary>
    /// <param name="location">0 is the warehouse.</param>
    public void Expect(int location, int units)
    {
        echelonPosition += new Vector<int>(units);
        if (location == 0)
            return;
        echelonLevel += new Vector<int>(units);
        stores.Span[location - 1].Position += new Vector<int>(units);
    }

    /// <summary>Delivers, for the next period, units that <see cref="Expect"/> has announced.</summary>
    public void Receive(int location, Vector<int> units)
    {
        if (deliveries is not null)
            deliveries.Add(location, units, period);
        else if (location > 0)
            stores.Span[location - 1].Level += units;
        else
            (onHand, echelonLevel) = (onHand + units, echelonLevel + units);
    }

    /// <summary>Simulates the periods of <paramref name="demand"/>, which runs by period and then store, into <see cref="Tally"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(ReadOnlySpan<Vector<int>> demand)
    {
        var usual = dispatcher.IsUsual && !lostSales && !detailed && !reviews.RestrictStores;
        while (!demand.IsEmpty)
        {
            var stretch = demand[..(Math.Min(longestStretch, demand.Length / storeCount) * storeCount)];
            var counts = deliveries is not null ? Simulate<Timed>(stretch)
                : !usual ? Simulate<General>(stretch)
                : reviews.RestrictWarehouse ? Simulate<UsualOnOrderDays>(stretch)
                : Simulate<Usual>(stretch);
            Tally.Collect(0, ref counts);
            for (var i = 0; i < storeCount; i++)
                Tally.Collect(i + 1, ref stores.Span[i].Counts);
            demand = demand[stretch.Length..];
        }
    }

    /// <returns>The warehouse's counts. Each store keeps its own.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private WideCounts Simulate<TCase>(ReadOnlySpan<Vector<int>> demand)
        where TCase : struct, ICase
    {
        var stores = this.stores.Span;
        var orders = this.orders.Span;
        ref var shipments = ref MemoryMarshal.GetReference(this.shipments.Span);
        ref var units = ref MemoryMarshal.GetReference(demand);
        Vector<int> onHand = this.onHand, echelonLevel = this.echelonLevel, echelonPosition = this.echelonPosition, wanted = this.wanted;
        WideCounts counts = default;
        var warehouseHasDays = TCase.HasOrderDays && reviews.RestrictWarehouse && !asAsked;
        var storesHaveDays = !TCase.IsUsual && reviews.RestrictStores && !asAsked;

        for (var end = period + demand.Length / stores.Length; period < end; period++)
        {
            if (storesHaveDays)
                wanted = reviews.DropUnreviewed(stores, period);
            if (!TCase.IsUsual)
                wanted = dispatcher.Cap(stores, wanted);
            var need = Dispatcher.Need(echelonPosition, new(warehouse.ReorderPoint), new(warehouse.OrderUpTo));
            if (warehouseHasDays)
                need = reviews.IfReviewed(0, period, need);

            // Writing to a ring before reading it makes a lead time of 0 arrive at once.
            var order = orders[period & (orders.Length - 1)] = TCase.IsUsual ? need : dispatcher.Order(need, stores, wanted);
            var delivery = TCase.IsTimed
                ? deliveries!.Exchange(0, order, period)
                : orders[(period - warehouseLeadTime) & (orders.Length - 1)];
            counts.Orders -= Vector.GreaterThan(order, Vector<int>.Zero);
            echelonPosition += order;
            echelonLevel += delivery;
            onHand += delivery;
            onHand -= TCase.IsUsual ? Dispatcher.ShipInProportion(stores, wanted, onHand) : dispatcher.Ship(stores, wanted, onHand);

            var taken = wanted = Vector<int>.Zero;
            var losesSales = !TCase.IsUsual && lostSales;
            var slot = (period & (shipmentSlots - 1)) * stores.Length;
            ref var sent = ref Unsafe.Add(ref shipments, slot);
            ref var arrival = ref due[slot];
            ref var store = ref stores[0];
            for (var i = 0; TCase.IsTimed && i < stores.Length; i++, units = ref Unsafe.Add(ref units, 1))
            {
                var sold = deliveries!.Serve(ref stores[i], i + 1, units, period);
                wanted += stores[i].Ask(stores[i].Position += stores[i].Shipment - sold);
                taken += sold;
            }

            for (var left = stores.Length; !TCase.IsTimed && left > 0; left--)
            {
                var shipment = sent = store.Shipment;
                var level = store.Level + Unsafe.AddByteOffset(ref shipments, arrival);
                var demanded = units;
                var sold = losesSales ? Vector.Min(demanded, level) : demanded;
                store.Level = level -= sold;
                wanted += store.Ask(store.Position = shipment - sold + store.Position);
                taken += sold;

                // Spelled out, because += would take each field's address first.
                var stock = Vector.Max(level, Vector<int>.Zero);
                var lacking = losesSales ? demanded - sold : stock - level;
                store.Counts.Stock = stock + store.Counts.Stock;
                store.Counts.Short = lacking + store.Counts.Short;
                store.Counts.Orders = Vector.Min(shipment, Vector<int>.One) + store.Counts.Orders;
                if (!TCase.IsUsual)
                    store.Counts.Detail += Vector.Min(lacking, demanded);

                store = ref Unsafe.Add(ref store, 1);
                sent = ref Unsafe.Add(ref sent, 1);
                arrival = ref Unsafe.Add(ref arrival, 1);
                units = ref Unsafe.Add(ref units, 1);
            }

            echelonPosition -= taken;
            echelonLevel -= taken;
            counts.Stock += Vector.Max(echelonLevel, Vector<int>.Zero);
            counts.Short -= Vector.Min(echelonLevel, Vector<int>.Zero);
            if (!TCase.IsUsual)
                counts.Detail += onHand;
        }

        (this.onHand, this.echelonLevel, this.echelonPosition, this.wanted) = (onHand, echelonLevel, echelonPosition, wanted);
        return counts;
    }

    private struct Usual : ICase
    {
        public static bool IsUsual => true;
    }

    private struct UsualOnOrderDays : ICase
    {
        public static bool IsUsual => true;

        public static bool HasOrderDays => true;
    }

    private struct General : ICase
    {
        public static bool IsUsual => false;

        public static bool HasOrderDays => true;
    }

    private struct Timed : ICase
    {
        public static bool IsUsual => false;

        public static bool HasOrderDays => true;

        public static bool IsTimed => true;
    }
}
