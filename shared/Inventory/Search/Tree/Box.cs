using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Search.Tree;

/// <summary>
/// A set of policies: a range for each level. Levels are numbered in the order in which the tree fixes them:
/// the warehouse and then each store, the order-up-to level before the reorder point.
/// </summary>
internal sealed class Box(LevelRanges[] locations)
{
    public IReadOnlyList<LevelRanges> Locations => locations;

    public int Levels => 2 * locations.Length;

    /// <summary>The first level that still has a choice, or <see cref="Levels"/> for a single policy.</summary>
    public int FirstOpen
    {
        get
        {
            var level = 0;
            while (level < Levels && this[level].Low == this[level].High)
                level++;
            return level;
        }
    }

    public (int Low, int High) this[int level] => locations[level / 2] is var ranges && level % 2 == 0
        ? (Math.Max(ranges.LowestOrderUpTo, ranges.LowestReorderPoint + 1), ranges.HighestOrderUpTo)
        : (ranges.LowestReorderPoint, Math.Min(ranges.HighestReorderPoint, ranges.HighestOrderUpTo - 1));

    public Levels[] Lowest => [.. Enumerable.Range(0, locations.Length).Select(i => new Levels(this[2 * i + 1].Low, this[2 * i].Low))];

    public Levels[] Highest => [.. Enumerable.Range(0, locations.Length).Select(i => new Levels(this[2 * i + 1].High, this[2 * i].High))];

    public static Box Everything(int locations) => new([.. Enumerable.Repeat(LevelRanges.All, locations)]);

    public static int ValueOf(int level, IReadOnlyList<Levels> policy) => level % 2 == 0 ? policy[level / 2].OrderUpTo : policy[level / 2].ReorderPoint;

    public Box With(int level, int low, int high)
    {
        LevelRanges[] changed = [.. locations];
        changed[level / 2] = level % 2 == 0
            ? locations[level / 2] with { LowestOrderUpTo = low, HighestOrderUpTo = high }
            : locations[level / 2] with { LowestReorderPoint = low, HighestReorderPoint = high };
        return new Box(changed);
    }
}
