using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Files.Stock;

/// <summary>One product's rows of a stock file, added up by location.</summary>
internal sealed class ProductStock
{
    private readonly ProductPolicy product;
    private readonly OrderOptions options;
    private readonly ILookup<string?, StockLine> byLocation;
    private readonly List<string> strangers;

    public ProductStock(ProductPolicy product, IEnumerable<StockLine> lines, OrderOptions options)
    {
        (this.product, this.options) = (product, options);
        if (product.Network.Stores.Any(store => store.Id == options.Warehouse))
            throw new InvalidInputException("", $"\"{options.Warehouse}\" is one of its stores. Name the warehouse with --warehouse.");
        var locations = new IdMatcher([options.Warehouse, .. product.Network.Stores.Select(store => store.Id)]);
        byLocation = lines.ToLookup(line => locations.Find(line.Location));
        strangers = [.. byLocation[null].Select(line => line.Location).Distinct()];
    }

    /// <param name="notes">Gets what the user should know of this product.</param>
    /// <exception cref="InvalidInputException">The stock is incomplete, so the echelon position and all orders would be wrong.</exception>
    public ProductOrders Decide(List<string> notes)
    {
        var (network, policy) = (product.Network, product.Policy);
        var warehouse = Total(options.Warehouse);
        if (warehouse.OnHand < 0)
            throw new InvalidInputException("", $"the warehouse has {warehouse.OnHand} on hand. It cannot ship what it does not have, so correct the count.");
        int[] positions = [.. network.Stores.Select(store => Total(store.Id)).Select(store => Units(store.OnHand + store.OnOrder - store.Backorders))];
        var stock = new Inventory.Simulation.Stock(Units(warehouse.OnHand), Units(warehouse.OnOrder), positions);
        var orders = Replenishment.Decide(network, policy, stock);

        if (strangers.Count > 0)
            notes.Add($"{product.Product}: stock at {CellText.List(strangers)} is not counted, because its plan has no such store.");
        if (warehouse.Backorders > 0)
            notes.Add($"{product.Product}: backorders at the warehouse are not counted, because the stores' positions already show what they lack.");
        var levels = policy.Stores.ToDictionary(store => store.Id, store => new Levels(store.ReorderPoint, store.OrderUpTo));
        var echelonPosition = stock.WarehouseOnHand + stock.WarehouseOnOrder + positions.Sum();
        return new ProductOrders(
            product.Product,
            new LocationOrder(options.Warehouse, echelonPosition, policy.Warehouse, orders.Warehouse, orders.Warehouse),
            [.. network.Stores.Select((store, i) => new LocationOrder(store.Id, positions[i], levels[store.Id], orders.Requests[i], orders.Shipments[i]))]);
    }

    // A part of a unit serves no demand. The allowance keeps ten rows of 0.1 from adding up to less than 1.
    private static int Units(double amount) => Math.Abs(amount) <= Limits.Units
        ? (int)Math.Floor(amount + 1e-6)
        : throw new InvalidInputException("", $"a location has {amount:N0} units; the limit is {Limits.Units:N0}.");

    private (double OnHand, double OnOrder, double Backorders) Total(string location)
    {
        var lines = byLocation[location];
        if (lines.All(line => line.OnHand is null))
        {
            // A row under another spelling is not an empty shelf, whatever the option says.
            var lookalike = byLocation.Contains(location) ? null : strangers.Find(name => IsLookalike(name, location));
            if (lookalike is not null)
                throw new InvalidInputException("", $"the stock file has \"{lookalike}\" but not \"{location}\". {Remedy(location)}");
            if (!options.MissingIsZero)
                throw new InvalidInputException("", $"the stock file does not say what \"{location}\" has on hand. Add that, or use --missing-is-zero.");
        }
        return (lines.Sum(line => line.OnHand ?? 0), lines.Sum(line => line.OnOrder), lines.Sum(line => line.Backorders));
    }

    private bool IsLookalike(string name, string location) =>
        location == options.Warehouse || OrderList.SameNumber(name, location) || Spelling.Bare(name) == Spelling.Bare(location);

    private string Remedy(string location) =>
        location == options.Warehouse ? "Name the warehouse with --warehouse, or give it a row." : "Spell the store as the plan does.";
}
