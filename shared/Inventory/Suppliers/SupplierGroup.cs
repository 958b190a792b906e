using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>Products that are bought from one supplier. Their demands are independent of each other.</summary>
public sealed class SupplierGroup
{
    private const int MostProducts = 10_000;

    /// <param name="orderCost">
    /// Paid once in a period in which anything is ordered, on top of each line's own order cost.
    /// </param>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public SupplierGroup(double orderCost, IEnumerable<SupplierProduct> products)
    {
        OrderCost = Require.InRange(orderCost, 0, Limits.Cost / 2, "supplier.orderCost");
        Products = [.. products];
        Require.That(
            Products.Count is > 0 and <= MostProducts, "products", $"must list from 1 to {MostProducts:N0} products.");
        HashSet<string> ids = [];
        foreach (var (index, product) in Products.Index())
        {
            Require.That(!string.IsNullOrWhiteSpace(product.Id), $"products[{index}].product", "must not be empty.");
            Require.That(ids.Add(product.Id), $"products[{index}].product", $"\"{product.Id}\" is listed twice.");
        }
    }

    public double OrderCost { get; }

    public IReadOnlyList<SupplierProduct> Products { get; }
}

/// <param name="Network">Its warehouse buys from the supplier or, if it has none, each of its stores.</param>
public sealed record SupplierProduct(string Id, Network Network);
