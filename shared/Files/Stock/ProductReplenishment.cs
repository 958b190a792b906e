using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Stock;

/// <summary>Today's orders for one product, and the decision on its policy that they follow from.</summary>
/// <param name="Notes">What a planner should know of its forecast and its stock.</param>
public sealed record ProductReplenishment(
    string Product, TodaysOrders Orders, PolicyDecision Decision, IReadOnlyList<string> Notes)
{
    /// <summary>Every location, each with what it does: <c>buy</c> or <c>ship</c>.</summary>
    public IEnumerable<(string Action, OrderLine Line)> Lines => OrderActions.Of(Orders.Warehouse, Orders.Stores);
}
