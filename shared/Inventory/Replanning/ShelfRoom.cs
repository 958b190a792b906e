using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>The largest order that fits each location's capacity on arrival, if demand until then is as forecast.</summary>
internal static class ShelfRoom
{
    /// <param name="quantities">
    /// Today's orders, whose shipments make room in the warehouse. Location 0 is the warehouse.
    /// </param>
    public static int[] For(Network network, Horizon horizon, Stock stock, int[] quantities)
    {
        int[] stores = [.. network.Stores.Select((store, i) => Room(store.Terms, LeftInStore(store.Terms, i)))];
        var shipped = stores.Zip(quantities.Skip(1), Math.Min).Sum();

        // The warehouse ships each period's sales in the next, and in the period of the delivery only after it.
        var warehouse = network.Warehouse;
        var laterShipments = Enumerable.Range(0, stores.Length).Sum(store => Demand(store, warehouse.ShortestLeadTime - 1));
        var inWarehouse = (double)stock.WarehouseOnHand + stock.WarehouseOnOrder - shipped - laterShipments;
        return [Room(warehouse, warehouse.LongestLeadTime == 0 ? inWarehouse : Math.Max(0, inWarehouse)), .. stores];

        double LeftInStore(LocationTerms terms, int store)
        {
            var left = stock.StorePositions[store] - Demand(store, terms.ShortestLeadTime + terms.LeadTimePart);
            return network.LostSales ? Math.Max(0, left) : left;
        }

        double Demand(int store, double periods) => periods <= 0
            ? 0
            : horizon.DemandOver(store, 0, (int)periods).Mean
                + periods % 1 * horizon.DemandOver(store, (int)periods, 1).Mean;
    }

    private static int Room(LocationTerms terms, double left) => terms.Capacity is { } capacity
        ? terms.OrderWithin((int)Math.Clamp(capacity - left + 1e-6, 0, Limits.Units))
        : int.MaxValue;
}
