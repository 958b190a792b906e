using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Stock;

/// <summary>What to order and ship now for one product.</summary>
/// <param name="Warehouse">Null for direct supply, where the stores buy.</param>
public sealed record ProductOrders(string Product, LocationOrder? Warehouse, IReadOnlyList<LocationOrder> Stores)
{
    /// <summary>The locations that ask for or get something, each with what to do: <c>buy</c> or <c>ship</c>.</summary>
    public IEnumerable<(string Action, LocationOrder Order)> Due =>
        OrderActions.Of(Warehouse, Stores).Where(due => due.Line is { Request: > 0 } or { Quantity: > 0 });
}

/// <summary>One location's order, with the figures that explain it.</summary>
/// <param name="Position">What the levels were compared with: a store's own position, or the warehouse's echelon position.</param>
/// <param name="Request">What the levels ask for, in whole packs.</param>
/// <param name="Quantity">What to order from the supplier, or ship to the store. The warehouse ships no more than it has.</param>
public sealed record LocationOrder(string Id, int Position, Levels Levels, int Request, int Quantity);
