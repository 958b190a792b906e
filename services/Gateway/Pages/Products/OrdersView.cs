using SupplyChain.Contracts.Orders;
using SupplyChain.Gateway.Orders;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>A product's proposal with the acceptances since, or why it has none.</summary>
/// <param name="StockAge">How many periods before today's the oldest stock figure was counted.</param>
internal sealed record OrdersView(
    long Round,
    string? Withheld,
    string? Today,
    DateTimeOffset? StockAsOf,
    int StockAge,
    IReadOnlyList<string> Notes,
    IEnumerable<ProposedLine> Lines)
{
    public static OrdersView Of(CurrentOrders orders) => new(
        orders.Round,
        orders.Withheld,
        orders.Proposal?.Today,
        orders.Proposal?.StockAsOf,
        orders.Proposal?.StockAge ?? 0,
        orders.Proposal?.Notes ?? [],
        orders.Lines());
}
