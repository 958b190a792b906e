using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Files.Stock;

/// <summary>
/// What a plan's levels order and ship now. It depends on the plan and the stock alone, so making it twice orders
/// nothing twice.
/// </summary>
public sealed record OrderList(IReadOnlyList<ProductOrders> Products, IReadOnlyList<SkippedProduct> Skipped, IReadOnlyList<string> Notes)
{
    public static OrderList For(IReadOnlyList<ProductPolicy> plan, StockCount stock, OrderOptions options)
    {
        var byProduct = new StockByProduct([.. plan.Select(product => product.Product)], stock, options);
        List<ProductOrders> orders = [];
        List<SkippedProduct> skipped = [];
        List<string> notes = [.. stock.Notes];
        foreach (var product in plan)
        {
            try
            {
                var counted = byProduct.Of(product.Product, product.Network);
                orders.Add(Decide(product, counted.Positions(), options));
                notes.AddRange(counted.Notes);
            }
            catch (InvalidInputException fault)
            {
                skipped.Add(new SkippedProduct(product.Product, fault.Message));
            }
        }
        notes.AddRange(ReviewNotes.Of(plan.Select(product => (product.Product, product.Network))));
        if (plan.Any(product => HasLimits(product.Network)))
            notes.Add("These orders follow the levels alone, and heed no capacity and no limit of a supplier.");
        return new OrderList(orders, skipped, [.. notes, .. byProduct.Notes]);
    }

    private static bool HasLimits(Network network) => network.Stores.Select(store => store.Terms).Append(network.Warehouse)
        .Any(terms => terms.Capacity is not null || terms.Joint is not null);

    private static ProductOrders Decide(ProductPolicy product, Inventory.Simulation.Stock stock, OrderOptions options)
    {
        var (network, policy) = (product.Network, product.Policy);
        var orders = Replenishment.Decide(network, policy, stock);
        var levels = policy.Stores.ToDictionary(store => store.Id, store => store.ToLevels());
        var echelonPosition = stock.WarehouseOnHand + stock.WarehouseOnOrder + stock.StorePositions.Sum();
        return new ProductOrders(
            product.Product,
            network.HasWarehouse
                ? new LocationOrder(
                    options.Warehouse, echelonPosition, policy.Warehouse, orders.Warehouse, orders.Warehouse)
                : null,
            [.. network.Stores.Select(Line)]);

        LocationOrder Line(Store store, int i) =>
            new(store.Id, stock.StorePositions[i], levels[store.Id], orders.Requests[i], orders.Shipments[i]);
    }
}
