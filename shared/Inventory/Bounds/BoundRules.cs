using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>What the bounds' proof needs of a network.</summary>
internal static class BoundRules
{
    /// <summary>Why the network has no bound, in words for a planner; null when it has one.</summary>
    public static string? Obstacle(Network network)
    {
        if (network.LostSales)
            return "The lower bounds hold when unmet demand is backordered. With lost sales a policy can cost less than they say.";
        if (network.HasFillRateTargets)
            return "The lower bounds need a backorder cost at every store. A fill-rate target takes its place, so they do not apply.";

        var prices = PriceRange.ForLagrangian(network);
        if (prices.Lowest > prices.Highest)
            return "A negative echelon cost outweighs a store's backorder cost, so the cost falls without limit as backorders grow.";

        var periods = network.PeriodsToShelf + 1;
        var tables = network.Stores.Select(store => store.Demand.Table).ToList();
        return TableSizes.StoresFit(network) && TableSizes.TotalFits(tables, periods, network.Correlation)
            ? null
            : "Demand over the lead times takes too many values for an exact bound. Count in larger units, such as cases.";
    }

    /// <summary>
    /// A network that can do all that this one can. It may order in any period, and its lead times are the shortest of those
    /// that can be drawn: by placing each order later, it can make it arrive whenever the real one would.
    /// </summary>
    /// <remarks>
    /// Stores that share nothing keep evenly spaced order days, since their exact optimum allows for those.
    /// </remarks>
    public static Network Relaxed(Network network) => network.WithTerms((terms, _) => terms with
    {
        LeadTime = terms.ShortestLeadTime,
        LeadTimes = null,
        OrderDays = !network.HasWarehouse && terms is { HasRandomLeadTime: false, OrderDays.IsEven: true }
            ? terms.OrderDays
            : null,
        Joint = null,
    });

    /// <summary>The unit costs that no policy escapes: those of the stores where backorders cannot pile up for free.</summary>
    public static double UnitCosts(Network network)
    {
        var price = PriceRange.ForLagrangian(network).Lowest;
        return network.Stores
            .Where(store => network.EchelonTerms(store).BackorderCost > price)
            .Sum(store => (network.Warehouse.UnitCost + store.Terms.UnitCost) * store.Demand.Table.Mean);
    }
}
