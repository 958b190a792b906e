using System.Numerics;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>A product's stock at the start of a period, after that period's arrivals.</summary>
/// <param name="StorePositions">For each store in the network's order: on hand, less backorders, plus what is on its way.</param>
public sealed record Stock(int WarehouseOnHand, int WarehouseOnOrder, IReadOnlyList<int> StorePositions)
{
    internal int EchelonPosition => WarehouseOnHand + WarehouseOnOrder + StorePositions.Sum();

    /// <summary>What a location's levels are compared with. Location 0 is the warehouse.</summary>
    internal int PositionOf(int location) => location == 0 ? EchelonPosition : StorePositions[location - 1];
}

/// <summary>What a policy orders in one period. The lists are in the network's order of stores.</summary>
/// <param name="Warehouse">Units to order from the supplier. With direct supply, the total of the stores' orders.</param>
/// <param name="Requests">What each store's pair asks for, in whole packs.</param>
/// <param name="Shipments">What the warehouse sends each store.</param>
public sealed record Orders(int Warehouse, IReadOnlyList<int> Requests, IReadOnlyList<int> Shipments);

/// <summary>Applies a policy to real stock, by the very code that the simulator prices.</summary>
public static class Replenishment
{
    /// <summary>What the policy orders in a period that is an order day for every location.</summary>
    /// <exception cref="InvalidInputException">The stock or the policy does not fit the network.</exception>
    public static Orders Decide(Network network, Policy policy, Stock stock) => Decide(network, policy, stock, null);

    /// <param name="isReviewed">Whether a location may order, with the warehouse as 0. Null if all may.</param>
    internal static Orders Decide(Network network, Policy policy, Stock stock, Func<int, bool>? isReviewed)
    {
        var levels = policy.ByLocation(network);
        Check(network, stock, new StockRange(network).CheckedReach(levels));
        return Decide(network, new Dispatcher(network, policy.Rationing), levels, stock, isReviewed);
    }

    /// <summary>The same, unchecked.</summary>
    internal static Orders Decide(
        Network network, Dispatcher dispatcher, ReadOnlySpan<Levels> levels, Stock stock, Func<int, bool>? isReviewed = null)
    {
        dispatcher.Follow(levels);
        var stores = new WideStore[network.Stores.Count];
        var wanted = Vector<int>.Zero;
        for (var i = 0; i < stores.Length; i++)
        {
            stores[i] = new WideStore { ReorderPoint = new(levels[i + 1].ReorderPoint), OrderUpTo = new(levels[i + 1].OrderUpTo) };
            stores[i].Position = new Vector<int>(stock.StorePositions[i]);
            if (isReviewed?.Invoke(i + 1) != false)
                wanted += stores[i].Ask(stores[i].Position);
        }
        wanted = dispatcher.Cap(stores, wanted);
        int[] requests = [.. stores.Select((store, i) => store.Shipment[0] > 0 ? network.Stores[i].Terms.OrderFor(store.Shipment[0]) : 0)];

        var onHand = new Vector<int>(stock.WarehouseOnHand);
        var need = Dispatcher.Need(new(stock.EchelonPosition), new(levels[0].ReorderPoint), new(levels[0].OrderUpTo));
        var order = dispatcher.Order(isReviewed?.Invoke(0) == false ? default : need, stores, wanted);
        if (network.Warehouse.LongestLeadTime == 0)
            onHand += order;
        dispatcher.Ship(stores, wanted, onHand);
        return new Orders(order[0], requests, [.. stores.Select(store => store.Shipment[0])]);
    }

    private static void Check(Network network, Stock stock, int reach)
    {
        Require.InRange(stock.WarehouseOnHand, 0, Limits.Units, "warehouseOnHand");
        Require.InRange(stock.WarehouseOnOrder, 0, Limits.Units, "warehouseOnOrder");
        Require.That(
            network.HasWarehouse || (stock.WarehouseOnHand, stock.WarehouseOnOrder) == (0, 0),
            "warehouseOnHand",
            "must be 0, as must warehouseOnOrder: the network has no warehouse.");
        Require.That(stock.StorePositions.Count == network.Stores.Count, "storePositions", "must hold one position for each of the network's stores.");
        var units = (long)stock.WarehouseOnHand + stock.WarehouseOnOrder + stock.StorePositions.Sum(position => Math.Abs((long)position));
        Require.That(units + reach <= 2L * Limits.Units, "storePositions", $"the stock adds up to more than {Limits.Units:N0} units.");
    }
}
