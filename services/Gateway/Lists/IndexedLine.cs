using SupplyChain.Contracts.Orders;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Lists;

/// <summary>One location's stock and order, as far as a list shows them.</summary>
/// <param name="Buys">Whether the order goes to a supplier. Otherwise the warehouse ships it.</param>
/// <param name="Quantity">0 once a planner has decided it.</param>
/// <param name="Accepted">What was decided, which may be 0.</param>
/// <param name="UnitValue">The warehouse's unit cost, plus a store's own. 0 where there is none.</param>
/// <param name="OnHand">At this location alone, less backorders.</param>
/// <param name="Demand">The forecast a period.</param>
internal sealed record IndexedLine(
    string Location,
    bool IsWarehouse,
    bool Buys,
    int Quantity,
    int? Accepted,
    double UnitValue,
    int CasePack,
    int MinimumOrder,
    int OnHand,
    double Demand,
    string? Due,
    OrderReason Reason)
{
    /// <summary>What is ordered today, as it stands.</summary>
    public int Units => Accepted ?? Quantity;

    public bool IsListed => Quantity > 0 || Accepted is not null;

    /// <summary>Names and dates repeat from product to product, so each is held once.</summary>
    public static IndexedLine Of(ProposedLine line, double warehouseCost) => new(
        string.Intern(line.Order.Id),
        line.IsWarehouse,
        line.Buys,
        line.Order.Quantity,
        line.Accepted,
        line.Terms.UnitCost + (line.IsWarehouse ? 0 : warehouseCost),
        line.Terms.CasePack,
        line.Terms.MinimumOrder,
        line.OnHand,
        line.Demand,
        line.Due is null ? null : string.Intern(line.Due),
        line.Order.Reason);

    /// <summary>Null without a unit cost.</summary>
    public double? ValueOf(double units) => UnitValue > 0 ? units * UnitValue : null;
}
