using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// The rule that a user orders by now. As in an ERP, each location watches its own stock and open orders; the warehouse
/// also takes off what the stores are asking for.
/// </summary>
public sealed class PresentRule
{
    /// <summary>From a product's id and its stores' moving averages, the pairs by location.</summary>
    private readonly Func<string, Network, Levels[]> levelsOf;

    private PresentRule(Func<string, Network, Levels[]> levelsOf) => this.levelsOf = levelsOf;

    /// <summary>Fixed levels.</summary>
    /// <param name="levelsOf">
    /// From a product and a store, or null for the warehouse. A product with a location that has none is skipped.
    /// </param>
    public static PresentRule MinMax(Func<string, string?, Levels?> levelsOf) => new((product, network) =>
    {
        Levels At(string? store) => levelsOf(product, store)
            ?? throw new InvalidInputException(
                "", $"Your rule has no levels for {(store is null ? "its warehouse" : $"its store \"{store}\"")}.");
        return [network.HasWarehouse ? At(null) : Levels.Idle, .. network.Stores.Select(store => At(store.Id))];
    });

    /// <summary>Levels that are so many periods of the 13-period moving average.</summary>
    public static PresentRule OfCover(Cover stores, Cover warehouse) => new((_, averages) =>
    [
        warehouse.LevelsFor(averages.Stores.Sum(store => store.Demand.Mean)),
        .. averages.Stores.Select(store => stores.LevelsFor(store.Demand.Mean)),
    ]);

    /// <summary>The orders under pairs that each apply to the location's own stock.</summary>
    internal static Orders Decide(Network network, Levels[] own, Stock stock, Func<int, bool>? isReviewed = null)
    {
        var requests = Replenishment.Decide(network, Policy.FromLocations(network, own), stock, isReviewed).Requests;
        var belowWarehouse = stock.StorePositions.Sum() + requests.Sum();
        return Replenishment.Decide(
            network, Policy.FromLocations(network, [own[0].Shifted(belowWarehouse), .. own[1..]]), stock, isReviewed);
    }

    internal Levels[] LevelsOf(string product, Network averages) => levelsOf(product, averages);
}

/// <summary>
/// Once less than so many periods of demand is left, order up to so many. With the two equal, top up in every period.
/// </summary>
public sealed record Cover
{
    /// <exception cref="InvalidInputException">A value is negative or past 1,000, or the two are out of order.</exception>
    public Cover(double reorderBelow, double orderUpTo)
    {
        OrderUpTo = Require.InRange(orderUpTo, 0, 1_000, "orderUpTo");
        ReorderBelow = Require.InRange(reorderBelow, 0, orderUpTo, "reorderBelow");
    }

    public double ReorderBelow { get; }

    public double OrderUpTo { get; }

    internal Levels LevelsFor(double mean) => new(Point.Round(ReorderBelow * mean) - 1, Point.Round(OrderUpTo * mean));
}
