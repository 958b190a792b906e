using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Exports;

/// <summary>One store's levels for one product: the part of a policy that an ERP's reordering rule can hold.</summary>
internal sealed record StoreRule(string Product, StoreLevels Levels, LocationTerms Terms)
{
    private const string WarehouseNote =
        "The file holds the stores' rules only. An ERP's rule watches one location's stock, but the warehouse's pair applies to all stock "
        + "in the network, so as a rule it would order far too much. Take the warehouse's orders from \"supplychain orders\".";

    public static IEnumerable<StoreRule> Of(ProductPolicy product)
    {
        var terms = product.Network.Stores.ToDictionary(store => store.Id, store => store.Terms);
        return product.Policy.Stores.Select(levels => new StoreRule(product.Product, levels, terms[levels.Id]));
    }

    /// <summary>The notes that hold for any ERP.</summary>
    public static IEnumerable<string> Notes(IReadOnlyList<ProductPolicy> products)
    {
        yield return WarehouseNote;
        var passedOn = products.Count(EmptiesTheWarehouse);
        if (passedOn > 0)
        {
            yield return $"For {passedOn:N0} of the products, the stores' rules ask for more than the warehouse usually has, so that each delivery goes straight on "
                + "to them. Those rules hold only if the warehouse orders as planned and unfilled requests are cancelled. With a stocked warehouse they would order too much, too often.";
        }
        if (products.Any(product => product.Policy.Rationing == Rationing.ByNeed))
            yield return "These levels were chosen for rationing by need, which an ERP does not do. For rules that it runs itself, plan with proportional rationing.";
    }

    /// <summary>Whether the stores' levels add up to more than the network holds when an order arrives, after average demand.</summary>
    private static bool EmptiesTheWarehouse(ProductPolicy product) =>
        product.Policy.Stores.Sum(store => (double)store.OrderUpTo)
        > product.Policy.Warehouse.OrderUpTo - product.Network.Warehouse.LeadTime * product.Network.Stores.Sum(store => store.Demand.Mean);
}
