using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// Cost is flat near the best levels, so a search moves nearly every pair, most of them for nothing. This leaves as many
/// locations as it can at their pairs in force, those that moved least first.
/// </summary>
internal static class UnmovedPairs
{
    /// <summary>The part of <see cref="PlanOptions.Margin"/> that may be spent on it.</summary>
    private const double ShareOfMargin = 0.25;

    /// <summary>A store with a target may lose this much fill rate by it.</summary>
    private const double FillRateTolerance = 0.001;

    public static Policy Keep(Network network, Policy found, Policy inForce, PlanOptions options)
    {
        var (levels, before) = (found.ByLocation(network), inForce.ByLocation(network));
        var moved = Enumerable.Range(0, levels.Length)
            .Where(location => levels[location] != before[location])
            .OrderBy(Distance)
            .ToList();
        if (moved.Count < 2 || options.Margin == 0 || found.Rationing != inForce.Rationing)
            return found;

        var trials = new TrialSource(network, options, found).Draw(Stage.UnmovedPairs, found.Rationing);
        var mostCost = (1 + ShareOfMargin * options.Margin) * trials.RunCosts(levels).Average();
        var mostShortfall = FillRateTargets.Shortfall(network, levels, trials) + FillRateTolerance;

        // One location always moves, so that the policy in force has a rival to be judged against.
        var (kept, tooMany) = (0, moved.Count);
        while (kept + 1 < tooMany)
        {
            var middle = (kept + tooMany) / 2;
            (kept, tooMany) = IsAsGood(Keeping(middle)) ? (middle, tooMany) : (kept, middle);
        }
        return Policy.FromLocations(network, Keeping(kept), found.Rationing);

        Levels[] Keeping(int count)
        {
            Levels[] pairs = [.. levels];
            foreach (var location in moved.Take(count))
                pairs[location] = before[location];
            return pairs;
        }

        bool IsAsGood(Levels[] pairs) => new StockRange(network).Fits(pairs)
            && trials.RunCosts(pairs).Average() <= mostCost
            && FillRateTargets.Shortfall(network, pairs, trials) <= mostShortfall;

        // What a move costs grows with its square, over the spread of the demand that the pair has to cover.
        double Distance(int location)
        {
            var (pair, old) = (levels[location], before[location]);
            var stores = location == 0 ? network.Stores : [network.Stores[location - 1]];
            var squares = Math.Pow(pair.ReorderPoint - old.ReorderPoint, 2) + Math.Pow(pair.OrderUpTo - old.OrderUpTo, 2);
            return squares / (1 + stores.Sum(store => store.Demand.Table.Sd));
        }
    }
}
