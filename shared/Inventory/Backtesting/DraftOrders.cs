using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>One replayed period's orders for one product, before its supplier's order is decided.</summary>
/// <param name="Network">With the stores that have a forecast.</param>
internal sealed record DraftOrders(Network Network, DatedStock Stock, PlannedOrders Planned)
{
    /// <summary>The final orders. A store without a forecast gets nothing, and its stock is not counted.</summary>
    public Orders Settled(Network allStores, IEnumerable<PurchasedLine> purchases)
    {
        var quantities = PlannedOrders.Settle(Network, Stock, Planned.Quantities, purchases);
        var orders = Planned.Locations.Zip(quantities, (order, quantity) => (order.Request, Quantity: quantity));
        var byId = Network.Stores.Select(store => store.Id).Zip(orders.Skip(1)).ToDictionary();
        var stores = allStores.Stores.Select(store => byId.GetValueOrDefault(store.Id)).ToList();
        return new Orders(
            Network.HasWarehouse ? quantities[0] : stores.Sum(store => store.Quantity),
            [.. stores.Select(store => store.Request)],
            [.. stores.Select(store => store.Quantity)]);
    }
}
