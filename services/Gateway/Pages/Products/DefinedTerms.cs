using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>A product's lead times and costs, apart from its demand.</summary>
internal static class DefinedTerms
{
    public static ProductTerms Terms(this ProductDefinition definition) => definition.Network?.Terms() ?? definition.Upload!.Terms;

    public static ProductTerms Terms(this Network network) =>
        new(network.Warehouse, network.Stores.ToDictionary(store => store.Id, store => store.Terms), network.CostBasis, network.LostSales);

    public static ProductDefinition WithTerms(this ProductDefinition definition, ProductTerms terms) => definition.Network is { } network
        ? definition with { Network = network.WithTerms(terms) }
        : definition with { Upload = definition.Upload! with { Terms = terms } };

    public static Network WithTerms(this Network network, ProductTerms terms) =>
        new(terms.Warehouse, network.Stores.Select(store => store with { Terms = terms.Stores[store.Id] }), terms.CostBasis, network.Correlation, terms.LostSales);
}
