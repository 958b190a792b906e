namespace SupplyChain.Inventory.Replanning;

/// <summary>Why a line's quantity is not the one that would be cheapest for its product alone.</summary>
/// <param name="Wanted">That quantity.</param>
/// <param name="Cost">
/// What the difference is expected to cost, in all. It is 0 for order days, which the levels allow for.
/// </param>
public sealed record OrderLimit(LimitKind Kind, int Wanted, double Cost);

public enum LimitKind
{
    /// <summary>The location cannot order today.</summary>
    OrderDays,

    /// <summary>No more would fit on arrival.</summary>
    Capacity,

    /// <summary>The supplier's order is not yet worth its order cost.</summary>
    OrderCost,

    MinimumValue,
    FullLoad,
    Budget,
}
