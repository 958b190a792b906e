using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A store that always gets less than it asks for costs the same under many pairs, and a search ends on any of them.
/// This moves such pairs towards the ones that are best for the store alone, as far as that leaves the cost as it is.
/// </summary>
internal sealed class StandAlonePairs
{
    /// <summary>The share of the cost that still counts as equal, with the simulation's error on top.</summary>
    private const double EqualCost = 0.001;

    /// <summary>A pair that costs no more than this share beyond the best one alone is left as it is.</summary>
    private const double NearEnough = 0.02;

    private const int MostSingleStores = 6, Halvings = 4;

    private readonly Trials trials;
    private readonly StoreAlone[] alone;
    private readonly double[] firstCosts;
    private readonly double[] costs;
    private Levels[] levels;

    private StandAlonePairs(Levels[] levels, Trials trials, StoreAlone[] alone)
    {
        (this.levels, this.trials, this.alone) = (levels, trials, alone);
        firstCosts = trials.RunCosts(levels);
        costs = new double[trials.Runs];
    }

    /// <summary>The share of its way that the reorder point goes, and the order-up-to level.</summary>
    private static (double Low, double High)[] Shapes { get; } = [(1, 1), (0, 1), (1, 0)];

    public static Levels[] AtEqualCost(Levels[] levels, Trials trials, CancellationToken timeUp)
    {
        var network = trials.Network;
        if (!network.HasWarehouse || timeUp.IsCancellationRequested)
            return levels;

        StoreAlone[] alone = [.. network.Stores.Select(store => new StoreAlone(network, store))];
        var free = Enumerable.Range(0, alone.Length).Where(i => !trials.Overridden.Has(i + 1));
        int[] stores = [.. free.Where(i => alone[i].Excess(levels[i + 1]) > NearEnough)];
        if (stores.Length == 0)
            return levels;

        var search = new StandAlonePairs(levels, trials, alone);
        search.Approach(stores);
        foreach (var store in stores.Length is > 1 and <= MostSingleStores ? stores : [])
            search.Approach([store]);
        return search.levels;
    }

    /// <summary>Bisects how far the stores can go, in each shape.</summary>
    private void Approach(int[] stores)
    {
        foreach (var shape in Shapes)
        {
            var from = levels;
            if (TryTake(Towards(from, stores, shape, 1)))
                continue;

            // Most pairs are not arbitrary, and the shortest move shows that at once.
            var (reached, step) = (1.0 / (1 << Halvings), 0.5);
            if (!TryTake(Towards(from, stores, shape, reached)))
                continue;
            for (var halving = 0; halving < Halvings; halving++, step /= 2)
            {
                if (TryTake(Towards(from, stores, shape, reached + step)))
                    reached += step;
            }
        }
    }

    /// <summary>Leaves out the stores for which the move is no gain alone.</summary>
    private Levels[] Towards(Levels[] from, int[] stores, (double Low, double High) shape, double share)
    {
        Levels[] moved = [.. levels];
        foreach (var store in stores)
        {
            var (pair, best) = (from[store + 1], alone[store].Best);
            var orderUpTo = Point.Round(pair.OrderUpTo + share * shape.High * (best.OrderUpTo - pair.OrderUpTo));
            var reorderPoint = Point.Round(pair.ReorderPoint + share * shape.Low * (best.ReorderPoint - pair.ReorderPoint));
            pair = pair with { ReorderPoint = Math.Min(reorderPoint, orderUpTo - 1), OrderUpTo = orderUpTo };
            if (alone[store].Excess(pair) < alone[store].Excess(levels[store + 1]))
                moved[store + 1] = pair;
        }
        return moved;
    }

    private bool TryTake(Levels[] moved)
    {
        if (SameLevels.Comparer.Equals(moved, levels))
            return true;

        var allowed = EqualCost * Math.Abs(firstCosts.Average());
        double[] ceiling = [.. firstCosts.Select(cost => cost + allowed)];
        if (trials.Saving(moved, ceiling, costs, worker: 0) <= 0)
            return false;
        var headroom = Estimate.OfDifference(ceiling, costs);
        if (headroom.Mean < headroom.HalfWidth95)
            return false;
        levels = moved;
        return true;
    }
}
