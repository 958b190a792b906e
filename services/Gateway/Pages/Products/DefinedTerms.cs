using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>A product's lead times and costs, whether an upload or a network defined it.</summary>
internal static class DefinedTerms
{
    public static ProductTerms Terms(this ProductDefinition definition) => definition.Network is { } network
        ? new ProductTerms(network.Warehouse, network.Stores.ToDictionary(store => store.Id, store => store.Terms), network.CostBasis, network.LostSales)
        : definition.Upload!.Terms;

    public static ProductDefinition WithTerms(this ProductDefinition definition, ProductTerms terms) => definition.Network is { } network
        ? definition with
        {
            Network = new Network(
                terms.Warehouse, network.Stores.Select(store => store with { Terms = terms.Stores[store.Id] }), terms.CostBasis, network.Correlation, terms.LostSales),
        }
        : definition with { Upload = definition.Upload! with { Terms = terms } };
}
