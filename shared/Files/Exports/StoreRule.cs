using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Files.Exports;

/// <summary>One store's levels for one product: the part of a policy that an ERP's reordering rule can hold.</summary>
/// <param name="Buys">Whether it orders from a supplier, and not from a warehouse.</param>
internal sealed record StoreRule(string Product, StoreLevels Levels, LocationTerms Terms, bool Buys)
{
    private const string WarehouseNote =
        "The file holds the stores' rules only. An ERP's rule watches one location's stock, but the warehouse's pair applies to all stock "
        + "in the network, so as a rule it would order far too much. Take the warehouse's orders from \"supplychain orders\".";

    public static IEnumerable<StoreRule> Of(ProductPolicy product)
    {
        var terms = product.Network.Stores.ToDictionary(store => store.Id, store => store.Terms);
        return product.Policy.Stores.Select(
            levels => new StoreRule(product.Product, levels, terms[levels.Id], !product.Network.HasWarehouse));
    }

    /// <summary>The notes that hold for any ERP.</summary>
    public static IEnumerable<string> Notes(IReadOnlyList<ProductPolicy> products)
    {
        if (products.Any(product => product.Network.HasWarehouse))
            yield return WarehouseNote;
        foreach (var note in NotAlone(products.Select(product => (product.Product, StorePair.Of(product.Network, product.Policy)))))
            yield return note;
        var ofStores = products.Select(product => (product.Product, product.Network));
        foreach (var note in ReviewNotes.Of(ofStores, withWarehouse: false))
            yield return note;
        if (products.Any(product => product.Network.Stores.Any(store => store.Terms.Capacity is not null)))
            yield return "The levels do not heed a store's capacity. \"supplychain replenish\" cuts each order to fit.";
        if (products.Any(product => product.Policy.Rationing != Rationing.Proportional))
        {
            yield return "These levels were chosen for rationing by need or by marginal saving, which an ERP does not do. "
                + "For rules that it runs itself, plan with --rule min-max and proportional rationing.";
        }
        if (products.Any(product => product.Policy.Stores.Any(store => store.MaximumOrder is not null)))
        {
            yield return "Some levels go with a cap on each order, which the file cannot hold. Without it they order "
                + "too much: plan with --rule min-max.";
        }
    }

    /// <summary>Names the pairs that do not stand alone, if there are any.</summary>
    public static IEnumerable<string> NotAlone(IEnumerable<(string Product, IReadOnlyList<StorePair> Pairs)> products)
    {
        List<string> names =
        [
            .. from product in products from pair in product.Pairs where !pair.StandsAlone select $"{product.Product} at {pair.Id}",
        ];
        if (names.Count > 0)
        {
            yield return $"Not for use alone: {CellText.List(names)}. These stores' levels hold only if the warehouse "
                + "orders as planned and unfilled "
                + "requests are cancelled. With a warehouse that always delivers, they cost over 5% more than "
                + "they need to.";
        }
    }
}
