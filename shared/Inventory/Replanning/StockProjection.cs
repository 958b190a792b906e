namespace SupplyChain.Inventory.Replanning;

/// <summary>How stock is likely to run from today on, with today's orders and those that will follow.</summary>
/// <param name="Total">All locations together. Its deliveries are those from suppliers.</param>
/// <param name="Warehouse">Null for direct supply.</param>
/// <param name="Stores">In the network's order.</param>
public sealed record StockProjection(
    IReadOnlyList<ProjectedPeriod> Total,
    IReadOnlyList<ProjectedPeriod>? Warehouse,
    IReadOnlyList<IReadOnlyList<ProjectedPeriod>> Stores);

/// <summary>One period at one location. Today's comes first.</summary>
/// <param name="OnHand">What is expected to be left at its end.</param>
/// <param name="Low">With <paramref name="High"/>, a band that holds 80% of outcomes for that.</param>
/// <param name="Deliveries">The units that are expected to arrive in it.</param>
/// <param name="Unserved">The demand that is expected to find an empty shelf.</param>
public sealed record ProjectedPeriod(double OnHand, double Low, double High, double Deliveries, double Unserved);
