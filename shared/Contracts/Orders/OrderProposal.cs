using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Contracts.Orders;

/// <summary>What to buy and ship today for one product, and the stock that it rests on.</summary>
/// <param name="Today">The period that the orders are placed in. Null if the product has no calendar.</param>
/// <param name="Lines">The warehouse first, if there is one, and then every planned store.</param>
/// <param name="StockAsOf">When the oldest of the stock figures was counted.</param>
/// <param name="StockAge">How many periods before today's that was; 0 also where that cannot be told.</param>
/// <param name="Acceptances">The ids of the latest acceptances that it has taken into account.</param>
public sealed record OrderProposal(
    string? Today,
    IReadOnlyList<ProposedLine> Lines,
    DateTimeOffset StockAsOf,
    int StockAge,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Acceptances)
{
    public TodaysOrders ToOrders() => new(
        Lines.FirstOrDefault(line => line.IsWarehouse)?.Order,
        [.. Lines.Where(line => !line.IsWarehouse).Select(line => line.Order)]);
}

/// <summary>One location's order.</summary>
/// <param name="Order">Its quantity is 0 once a planner has decided this location's order for today.</param>
/// <param name="Buys">Whether the order goes to a supplier. Otherwise the warehouse ships it.</param>
/// <param name="OnHand">
/// At this location alone, less backorders and less accepted shipments that it has yet to send.
/// </param>
/// <param name="Demand">The forecast a period: the store's or, for the warehouse, all stores'.</param>
/// <param name="Due">The period in which today's order would arrive. Null if the product has no calendar.</param>
public sealed record ProposedLine(
    OrderLine Order,
    bool IsWarehouse,
    bool Buys,
    LocationTerms Terms,
    DateTimeOffset CountedAt,
    int OnHand,
    IReadOnlyList<ExpectedDelivery> OpenOrders,
    double Demand,
    string? Due)
{
    /// <summary>What a planner has accepted for today, which may be 0. Null until then.</summary>
    public int? Accepted { get; init; }
}

/// <param name="Due">A date or a period's number, as it was given. Null if it was not.</param>
/// <param name="DueIn">Periods from today's; below 0 if it is overdue. Null if that is not known.</param>
/// <param name="IsAccepted">Whether it was accepted here, and no stock update has shown it yet.</param>
public sealed record ExpectedDelivery(int Units, string? Due, int? DueIn, bool IsAccepted);
