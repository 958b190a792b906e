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

    /// <summary>The stores' ids, after null for the warehouse if there is one.</summary>
    public static IEnumerable<string?> Locations(this ProductTerms terms) =>
        terms.Warehouse.IsAbsent ? terms.Stores.Keys : terms.Stores.Keys.Prepend<string?>(null);

    /// <summary>A store's terms or, with null, the warehouse's. Null if there is no such location.</summary>
    public static LocationTerms? At(this ProductTerms terms, string? store) =>
        store is not null ? terms.Stores.GetValueOrDefault(store) : terms.Warehouse.IsAbsent ? null : terms.Warehouse;

    /// <summary>Whether the location orders from the supplier.</summary>
    public static bool Buys(this ProductTerms terms, string? store) => store is null || terms.Warehouse.IsAbsent;

    /// <param name="change">Is given each location's terms and its store, which is null for the warehouse.</param>
    public static ProductTerms Select(this ProductTerms terms, Func<LocationTerms, string?, LocationTerms> change) => new(
        terms.Warehouse.IsAbsent ? terms.Warehouse : change(terms.Warehouse, null),
        terms.Stores.ToDictionary(store => store.Key, store => change(store.Value, store.Key)),
        terms.CostBasis,
        terms.LostSales);

    /// <summary>
    /// Without what sharing a supplier's orders adds to a planned network, so that it can be sent in again.
    /// </summary>
    public static Network WithOwnTerms(this Network network) =>
        network.Warehouse.Joint is null && network.Stores.All(store => store.Terms.Joint is null)
            ? network
            : network.WithTerms(network.Terms().Select((terms, _) => terms.Joint is { } joint
                ? terms with { OrderCost = Math.Round(terms.OrderCost - joint.Surcharge, 9), Joint = null }
                : terms));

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
