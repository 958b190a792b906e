using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Planning;

/// <summary>What a store's pair means in practice.</summary>
/// <param name="TopsUp">
/// Whether it asks for what it has sold in nearly every period, so that the reorder point hardly matters.
/// </param>
/// <param name="StandsAlone">
/// Whether it is also a good rule if the warehouse always delivers in full. If not, it relies on the warehouse to hold
/// it back.
/// </param>
public sealed record StorePair(string Id, bool TopsUp, bool StandsAlone)
{
    /// <summary>
    /// A pair stands alone while it costs no more than this share beyond the best pair for the store alone.
    /// </summary>
    private const double Tolerance = 0.05;

    private const double NearlyEveryPeriod = 0.95;

    /// <summary>For each store, in the network's order.</summary>
    /// <exception cref="InvalidInputException">The policy's locations are not the network's.</exception>
    public static IReadOnlyList<StorePair> Of(Network network, Policy policy)
    {
        var levels = policy.ByLocation(network);
        return
        [
            .. network.Stores.Select(
                (store, i) => new StorePair(store.Id, Tops(store, levels[i + 1]), Stands(network, store, levels[i + 1]))),
        ];
    }

    private static bool Tops(Store store, Levels pair)
    {
        var demand = store.Demand.Table;
        var width = (long)pair.OrderUpTo - pair.ReorderPoint;
        var overshoot = store.Terms.OrderFor(1) - 1;
        if (pair.OrderUpTo <= 0 || demand.Most == 0)
            return false;
        if (width + overshoot == 1)
            return true;

        var chance = 0.0;
        for (var units = Math.Max(demand.Least, width + overshoot); units <= demand.Most; units++)
            chance += demand[(int)units];
        return chance >= NearlyEveryPeriod;
    }

    private static bool Stands(Network network, Store store, Levels pair)
    {
        var terms = network.FullTerms(store);
        var hasBestPair = terms.HoldingCost > 0 && (terms.BackorderCost > 0 || terms.FillRateTarget is not null);
        return !network.HasWarehouse || !hasBestPair || new StoreAlone(network, store).Excess(pair) <= Tolerance;
    }
}
