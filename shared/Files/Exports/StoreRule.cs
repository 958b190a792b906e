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
        if (products.Any(product => product.Policy.Rationing == Rationing.ByNeed))
            yield return "These levels were chosen for rationing by need, which an ERP does not do. For rules that it runs itself, plan with proportional rationing.";
    }
}
