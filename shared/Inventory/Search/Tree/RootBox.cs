using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search.Tree;

/// <summary>Finds the ranges that a tree search covers, by pushing each level out from the start until the bound rules out all beyond.</summary>
internal static class RootBox
{
    /// <param name="holdStores">Whether the stores' ranges may come from the heuristic bound too.</param>
    /// <returns>The box, and whether the bound closed the warehouse's ranges on all sides.</returns>
    public static (Box Box, bool WarehouseProven) Around(Network network, Incumbent start, NodeBounds bounds, bool holdStores, CancellationToken timeUp)
    {
        var everything = Box.Everything(start.Levels.Length);
        var box = everything;
        var proven = true;
        for (var level = 0; level < box.Levels; level++)
        {
            var (value, ofWarehouse) = (Box.ValueOf(level, start.Levels), level < 2);
            var furthest = Furthest(network, start.Levels, level / 2);
            var below = Reach(furthest, distance => RulesOut(everything.With(level, -Limits.Units, value - distance - 1)));
            var above = Reach(furthest, distance => RulesOut(everything.With(level, value + distance + 1, Limits.Units)));
            proven &= !ofWarehouse || (below is not null && above is not null);
            box = box.With(level, value - (below ?? furthest), value + (above ?? furthest));

            bool RulesOut(Box beyond) => !timeUp.IsCancellationRequested && (ofWarehouse
                ? bounds.Proven(beyond.Locations[0]).Cost > start.Threshold
                : holdStores && bounds.Heuristic(box.Locations[0], [.. beyond.Locations.Skip(1)]).Cost > start.Threshold);
        }
        return (box, proven);
    }

    /// <summary>Where the search stops looking if no bound stops it: an order and three deviations away, and for the warehouse, the sum of all those.</summary>
    private static int Furthest(Network network, Levels[] levels, int location)
    {
        var order = (double)levels[location].OrderUpTo - levels[location].ReorderPoint;
        var reach = location == 0
            ? 2 * order + Enumerable.Range(1, network.Stores.Count).Sum(store => (double)Furthest(network, levels, store))
            : order + 3 * network.Stores[location - 1].Demand.Table.Sd * Math.Sqrt(network.Warehouse.LeadTime + network.Stores[location - 1].Terms.LeadTime + 1);
        var room = Limits.Units - 1 - Math.Max(Math.Abs(levels[location].OrderUpTo), Math.Abs(levels[location].ReorderPoint));
        return (int)Math.Min(Math.Ceiling(reach), Math.Max(0, room));
    }

    /// <summary>The least distance beyond which all is ruled out; null if that is past the furthest.</summary>
    private static int? Reach(int furthest, Func<int, bool> rulesOutBeyond)
    {
        if (!rulesOutBeyond(furthest))
            return null;
        var (tooNear, enough) = (-1, furthest);
        while (enough - tooNear > 1)
        {
            var middle = tooNear + (enough - tooNear) / 2;
            (tooNear, enough) = rulesOutBeyond(middle) ? (tooNear, middle) : (middle, enough);
        }
        return enough;
    }
}
