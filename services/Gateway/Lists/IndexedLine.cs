using SupplyChain.Contracts.Orders;
using SupplyChain.Gateway.Timing;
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
    /// <summary>As quoted, in periods and any part of one.</summary>
    public double LeadTime { get; private init; }

    /// <summary>See <see cref="BuyerTiming"/>. Null unless it buys, and where its lead time is only stated.</summary>
    public string? Layers { get; private init; }

    /// <summary>What a unit takes up of a supplier's load.</summary>
    public double UnitSize { get; private init; }

    /// <summary>Why <see cref="Quantity"/> is not the one that was wanted.</summary>
    public OrderLimit? Limit { get; private init; }

    /// <summary>What is ordered today, as it stands.</summary>
    public int Units => Accepted ?? Quantity;

    public bool IsListed => Quantity > 0 || Accepted is not null;

    /// <summary>Whether something is wanted, and a limit leaves nothing of it.</summary>
    public bool IsHeldBack => !IsListed && Limit is { Wanted: > 0 };

    /// <summary>Names and dates repeat from product to product, so each is held once.</summary>
    public static IndexedLine Of(ProposedLine line, double warehouseCost, IReadOnlyList<BuyerTiming> buyers) => new(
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
        line.Order.Reason)
    {
        LeadTime = line.Terms.LeadTime + line.Terms.LeadTimePart,
        Layers = line.Buys && buyers.FirstOrDefault(each => each.IsFor(line.Order.Id)) is { } own
            ? string.Intern(own.Layers)
            : null,
        UnitSize = line.Terms.UnitSize ?? 1,
        Limit = line.Order.Limit,
    };

    /// <summary>Null without a unit cost.</summary>
    public double? ValueOf(double units) => UnitValue > 0 ? units * UnitValue : null;
}
