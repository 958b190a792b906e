using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>What a buyer's best levels cost a period, and how many orders a period they place.</summary>
/// <param name="Cost">Without the surcharge that they were chosen under.</param>
internal readonly record struct BuyerOutcome(double Cost, double Orders);

/// <summary>
/// One location that orders one product from the supplier, as a single store that is quick to solve. That is exact for a
/// small store with backorders. For others it only guides a choice, which is then priced or proven on the real network.
/// </summary>
/// <param name="Product">Its place in the group.</param>
internal sealed record Buyer(int Product, Store StandIn)
{
    /// <summary>In the order that <see cref="WithSurcharges"/> takes.</summary>
    public static IEnumerable<Buyer> Of(Network network, int product)
    {
        var costed = FillRateTargets.WithFirstCosts(network);
        return costed.HasWarehouse
            ? [new Buyer(product, AsOneStore(costed))]
            : costed.Stores.Select(store => new Buyer(product, store));
    }

    /// <summary>The network with each of its buyers' order costs raised.</summary>
    public static Network WithSurcharges(Network network, IReadOnlyList<double> surcharges, int interval)
    {
        static LocationTerms Raised(LocationTerms terms, double surcharge) =>
            terms with { OrderCost = Math.Min(Limits.Cost, terms.OrderCost + surcharge) };
        var warehouse = network.HasWarehouse ? Raised(network.Warehouse, surcharges[0]) : network.Warehouse;
        var stores = network.HasWarehouse
            ? network.Stores
            : network.Stores.Zip(surcharges, (store, more) => store with { Terms = Raised(store.Terms, more) });
        return new Network(warehouse, stores, network.CostBasis, network.Correlation, network.LostSales)
        {
            OrderInterval = interval,
        };
    }

    /// <param name="surcharge">On top of its own order cost.</param>
    public BuyerOutcome Solve(double surcharge, int interval)
    {
        var network = WithSurcharges(new Network(LocationTerms.NoWarehouse, [StandIn]), [surcharge], interval);
        var alone = new StoreAlone(network, network.Stores[0]);
        return new BuyerOutcome(alone.Cost - surcharge * alone.Orders, alone.Orders);
    }

    /// <summary>A warehouse's longer cycle adds stock at the warehouse, and its shortages fall on the stores.</summary>
    private static Store AsOneStore(Network network)
    {
        var stores = network.Stores.Select(store => (Terms: network.FullTerms(store), store.Demand.Table)).ToList();
        var terms = new LocationTerms(
            Math.Min(Limits.LeadTime, network.PeriodsToShelf),
            network.Warehouse.OrderCost,
            Math.Max(network.Warehouse.HoldingCost, 1e-3 * stores.Average(store => store.Terms.HoldingCost)),
            stores.Average(store => store.Terms.BackorderCost));
        var mean = stores.Sum(store => store.Table.Mean);
        var variance = StoreCorrelation.TotalVariance(stores.Select(store => store.Table.Sd), network.Correlation);

        // Counted in lots, the total of many stores stays within one store's limits.
        var lot = Math.Max(1, mean / 1_000);
        return new Store(
            "warehouse",
            terms with { HoldingCost = lot * terms.HoldingCost, BackorderCost = lot * terms.BackorderCost },
            DemandShape.For(mean / lot, variance / (lot * lot)));
    }
}
