using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

internal static class Cycles
{
    /// <summary>
    /// About how many periods the network takes to forget its state under a policy: its longest order cycle or lead time.
    /// A store counts by its share of the demand, so that one which hardly sells does not stretch every run.
    /// </summary>
    public static double Length(Network network, ReadOnlySpan<Levels> levels)
    {
        const double Longest = 2_000;
        var leadTime = network.PeriodsToShelf + network.ReviewPeriods;
        var demand = network.Stores.Sum(store => store.Demand.Table.Mean);
        if (demand == 0)
            return leadTime;

        double inStores = 0;
        for (var i = 0; i < network.Stores.Count; i++)
            inStores += OrderSize(levels[i + 1], network.Stores[i].Terms);
        return Math.Clamp(Math.Max(OrderSize(levels[0], network.Warehouse), inStores) / demand, leadTime, Longest);
    }

    private static double OrderSize(Levels pair, LocationTerms terms) =>
        Math.Max((double)pair.OrderUpTo - pair.ReorderPoint, terms.OrderFor(1));
}
