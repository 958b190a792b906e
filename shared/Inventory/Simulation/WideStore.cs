using System.Numerics;
using System.Runtime.CompilerServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>One store's state, with one run in each lane.</summary>
internal struct WideStore
{
    public Vector<int> ReorderPoint;
    public Vector<int> OrderUpTo;

    /// <summary>On hand less backorders.</summary>
    public Vector<int> Level;

    /// <summary>The level plus what is on its way.</summary>
    public Vector<int> Position;

    /// <summary>What the store asks for and, once the warehouse has decided, what it is sent.</summary>
    public Vector<int> Shipment;

    public WideCounts Counts;

    /// <summary>Sets <see cref="Shipment"/> to what the (s,S) rule asks for at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Ask(Vector<int> position) => Shipment = Dispatcher.Need(position, ReorderPoint, OrderUpTo);
}

/// <summary>A location's sums over a stretch of periods that is short enough for 32 bits.</summary>
internal struct WideCounts
{
    /// <summary>A store's stock on hand, or the echelon level where it is positive.</summary>
    public Vector<int> Stock;

    /// <summary>A store's backorders or lost sales, or the echelon level where it is negative.</summary>
    public Vector<int> Short;

    public Vector<int> Orders;

    /// <summary>A store's demand that was not served at once, or the warehouse's own stock on hand.</summary>
    public Vector<int> Detail;
}
