using System.Text.Json.Serialization;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Inventory.Replanning;

/// <summary>What to buy and ship today for one product.</summary>
/// <param name="Warehouse">What to buy; null for direct supply, where each store's line is a purchase.</param>
/// <param name="Stores">
/// In the network's order. Together they never take more than the warehouse has in this period.
/// </param>
public sealed record TodaysOrders(OrderLine? Warehouse, IReadOnlyList<OrderLine> Stores)
{
    /// <summary>The quantities, with the warehouse's first.</summary>
    /// <exception cref="InvalidInputException">The lines are not the network's, or a quantity is out of range.</exception>
    internal int[] ByLocation(Network network)
    {
        Require.That(
            Warehouse is not null == network.HasWarehouse,
            "orders.warehouse",
            network.HasWarehouse ? "is missing. The network has a warehouse." : "is given, but the network has none.");
        Require.That(
            Stores.Select(line => line.Id).SequenceEqual(network.Stores.Select(store => store.Id)),
            "orders.stores",
            "must have one line for each of the network's stores, in its order.");
        int[] quantities =
        [
            Require.InRange(Warehouse?.Quantity ?? 0, 0, Limits.Units, "orders.warehouse.quantity"),
            .. Stores.Select(
                (line, i) => Require.InRange(line.Quantity, 0, Limits.Units, $"orders.stores[{i}].quantity")),
        ];
        Require.That(
            quantities.Sum(units => (long)units) <= Limits.Units,
            "orders",
            $"add up to more than {Limits.Units:N0} units.");
        return quantities;
    }
}

/// <summary>One location's order.</summary>
/// <param name="Id">The store's id; <c>warehouse</c> for the warehouse.</param>
/// <param name="Quantity">In whole packs, and 0 or at least the minimum order.</param>
/// <param name="Position">
/// What the levels are compared with. It leaves out open orders that are due after today's would arrive.
/// </param>
/// <param name="Levels">The policy's pair, fitted to the coming demand.</param>
/// <param name="Request">
/// What those levels ask for. The quantity differs where stock is short, or where another is cheaper from today's
/// stock.
/// </param>
public sealed record OrderLine(string Id, int Quantity, int Position, Levels Levels, int Request, OrderReason Reason)
{
    /// <summary>What kept the quantity from the one that was wanted, if anything did.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public OrderLimit? Limit { get; init; }
}

/// <summary>A product's own best orders, before its supplier's order is decided.</summary>
public sealed record RequestedOrders(TodaysOrders Orders, PurchaseRequest Purchase);

/// <summary>
/// The figures by which a planner can check an order. They run from today until an order placed at the next review
/// could be on the shelf.
/// The warehouse's are for the whole network, since it buys for all.
/// </summary>
/// <param name="OnHand">Less backorders.</param>
/// <param name="OnOrder">
/// Open orders that arrive in time to count. For the warehouse, also what is on its way to the stores.
/// </param>
/// <param name="DueLater">Open orders that arrive after today's would.</param>
/// <param name="Periods">
/// How many periods the figures cover: the lead time to the shelf, and those until the next review.
/// </param>
/// <param name="Demand">The forecast for those periods.</param>
/// <param name="StockOnArrival">
/// What is expected to be left, less backorders, just before today's order reaches the shelf.
/// </param>
/// <param name="ChanceOfRunningOut">That some demand goes unserved in those periods, with today's order.</param>
/// <param name="ChanceWithoutOrder">The same, if nothing were ordered today.</param>
public sealed record OrderReason(
    int OnHand,
    int OnOrder,
    int DueLater,
    int Periods,
    double Demand,
    double StockOnArrival,
    double ChanceOfRunningOut,
    double ChanceWithoutOrder);
