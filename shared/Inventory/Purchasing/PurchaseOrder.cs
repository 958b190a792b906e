using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Inventory.Purchasing;

/// <summary>What to do about one supplier today.</summary>
public enum PurchaseVerdict
{
    Order,

    /// <summary>Something is wanted, but an order is not worth its cost or cannot meet its limits.</summary>
    Wait,

    NothingNeeded,
    NotAnOrderDay,
}

/// <summary>Today's order from one supplier.</summary>
/// <param name="Supplier">Its id; empty for the products that name none.</param>
/// <param name="Reason">Why, in words for a planner.</param>
/// <param name="Limit">The limit that changed the order or holds it back, if any.</param>
/// <param name="LimitCost">What that limit is expected to cost, in all.</param>
/// <param name="Lines">Every line that is wanted or ordered, so a quantity may be 0.</param>
/// <param name="Notes">Products that the limits cannot treat as they should.</param>
public sealed record PurchaseOrder(
    string Supplier,
    PurchaseVerdict Verdict,
    string Reason,
    LimitKind? Limit,
    double LimitCost,
    IReadOnlyList<PurchasedLine> Lines,
    IReadOnlyList<string> Notes)
{
    public double Value => Lines.Sum(line => line.Value);

    /// <summary>
    /// How many pallets or trucks it fills, with the last one's share. Null unless the supplier has a load size.
    /// </summary>
    public double? Loads { get; init; }
}

/// <param name="Location">The store's id, or <c>warehouse</c>.</param>
/// <param name="LeadTime">As quoted, in periods and any part of one.</param>
/// <param name="Limit">Null if the quantity is the one that was wanted.</param>
public sealed record PurchasedLine(
    string Product, string Location, int Quantity, double UnitCost, double LeadTime, OrderLimit? Limit)
{
    public double Value => Quantity * UnitCost;
}
