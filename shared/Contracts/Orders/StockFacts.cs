namespace SupplyChain.Contracts.Orders;

/// <summary>The whole truth about one location at one moment.</summary>
/// <param name="Location">A store, or <see cref="Warehouse"/>.</param>
/// <param name="OnHand">Less backorders.</param>
public sealed record LocationCount(string Location, DateTimeOffset AsOf, int OnHand, IReadOnlyList<CountedOrder> OpenOrders)
{
    public const string Warehouse = "warehouse";
}

/// <param name="Due">A date or a period's number; null if it is not known.</param>
public sealed record CountedOrder(int Units, string? Due);

/// <summary>Lines of one proposal that a planner has accepted together.</summary>
/// <param name="Period">The proposal's <see cref="OrderProposal.Today"/>.</param>
/// <param name="Source">The warehouse as the proposal saw it, if any of the lines is a shipment.</param>
public sealed record AcceptedOrders(
    string EventId, DateTimeOffset AcceptedAt, string? Period, IReadOnlyList<AcceptedLine> Lines, ShipmentSource? Source);

/// <param name="Units">0 where the planner has declined the line.</param>
/// <param name="CountedAt">When the stock that the proposal rested on was counted.</param>
/// <param name="Position">What the location then had on hand and coming.</param>
public sealed record AcceptedLine(
    string Location, int Units, bool Buys, int LeadTime, DateTimeOffset CountedAt, int Position);

public sealed record ShipmentSource(DateTimeOffset CountedAt, int OnHand);
