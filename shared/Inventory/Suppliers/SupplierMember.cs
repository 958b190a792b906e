using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>All that a supplier's coordination needs to know of one product.</summary>
/// <param name="StandIn">
/// Each location that buys it, as a single store that is quick to solve. That is exact for a small store with backorders.
/// For others it only guides a choice, which is then priced or proven on the real network.
/// </param>
/// <param name="Value">What is bought in a period, at its unit costs.</param>
/// <param name="Load">The same, as it fills pallets or trucks.</param>
/// <param name="HasBound">Whether the product has a lower bound.</param>
public sealed record SupplierMember(string Product, Network StandIn, double Value, double Load, bool HasBound)
{
    /// <param name="network">With or without an earlier <see cref="ProductRhythm"/>.</param>
    /// <exception cref="InvalidInputException">The product's costs leave no best policy.</exception>
    public static SupplierMember Of(string product, Network network)
    {
        network = network.WithTerms((terms, _) => terms.Sharing(null));
        Planner.Check(network);
        var costed = FillRateTargets.WithFirstCosts(network);
        var buyers = network.Buyers.Select(buyer => (Terms: network.TermsAt(buyer), Demand: network.MeanDemandAt(buyer)))
            .ToList();
        return new SupplierMember(
            product,
            new Network(LocationTerms.NoWarehouse, costed.HasWarehouse ? [AsOneStore(costed)] : costed.Stores),
            buyers.Sum(buyer => buyer.Terms.UnitCost * buyer.Demand),
            buyers.Sum(buyer => (buyer.Terms.UnitSize ?? 1) * buyer.Demand),
            BoundRules.Obstacle(network) is null);
    }

    /// <summary>A warehouse's longer cycle adds stock at the warehouse, and its shortages fall on the stores.</summary>
    private static Store AsOneStore(Network network)
    {
        var stores = network.Stores.Select(store => (Terms: network.FullTerms(store), store.Demand.Table)).ToList();
        var mean = stores.Sum(store => store.Table.Mean);
        var variance = StoreCorrelation.TotalVariance(stores.Select(store => store.Table.Sd), network.Correlation);
        var toShelf = network.Warehouse.MeanLeadTime + stores.Max(store => store.Terms.MeanLeadTime);
        var holdingCost = Math.Max(network.Warehouse.HoldingCost, 1e-3 * stores.Average(store => store.Terms.HoldingCost));

        // Counted in lots, the total of many stores stays within one store's limits.
        var lot = Math.Max(1, mean / 1_000);
        var terms = new LocationTerms(
            Math.Min(Limits.LeadTime, Point.Round(toShelf)),
            network.Warehouse.OrderCost,
            Math.Min(Limits.Cost, lot * holdingCost),
            Math.Min(Limits.Cost, lot * stores.Average(store => store.Terms.BackorderCost)))
        {
            OrderDays = network.Warehouse.OrderDays,
        };
        return new Store(network.IdAt(0), terms, DemandShape.For(mean / lot, variance / (lot * lot)));
    }
}
