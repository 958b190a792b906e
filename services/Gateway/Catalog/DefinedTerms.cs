using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

/// <summary>A product's lead times and costs, however it was defined.</summary>
internal static class DefinedTerms
{
    public static ProductTerms TermsInForce(this ProductDefinition definition) =>
        definition.Terms ?? definition.Network!.Terms();

    public static ProductTerms Terms(this Network network) => new(
        network.Warehouse,
        network.Stores.ToDictionary(store => store.Id, store => store.Terms),
        network.CostBasis,
        network.LostSales);

    public static ProductTerms WithStores(this ProductTerms terms, Dictionary<string, LocationTerms> stores) =>
        new(terms.Warehouse, stores, terms.CostBasis, terms.LostSales);

    public static ProductDefinition WithTerms(this ProductDefinition definition, ProductTerms terms) =>
        definition.Network is { } network
            ? definition with { Network = network.WithTerms(terms) }
            : definition with { Terms = terms };

    public static Network WithTerms(this Network network, ProductTerms terms) => new(
        terms.Warehouse,
        network.Stores.Select(store => store with { Terms = terms.Stores[store.Id] }),
        terms.CostBasis,
        network.Correlation,
        terms.LostSales);
}
