using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>The (s,S) pairs with s and S each in a range, ends included, and s below S.</summary>
internal readonly record struct LevelRanges(int LowestReorderPoint, int HighestReorderPoint, int LowestOrderUpTo, int HighestOrderUpTo)
{
    public static LevelRanges All => new(-Limits.Units, Limits.Units, -Limits.Units, Limits.Units);

    public bool IsEmpty => LowestReorderPoint > HighestReorderPoint || Math.Max(LowestOrderUpTo, LowestReorderPoint + 1) > HighestOrderUpTo;

    public static LevelRanges Exactly(Levels levels) => new(levels.ReorderPoint, levels.ReorderPoint, levels.OrderUpTo, levels.OrderUpTo);

    /// <summary>A pair in the ranges that is close to the given one, and that pair itself if it is in them.</summary>
    public Levels Nearest(Levels levels)
    {
        var orderUpTo = Math.Clamp(levels.OrderUpTo, Math.Max(LowestOrderUpTo, LowestReorderPoint + 1), HighestOrderUpTo);
        return new Levels(Math.Clamp(levels.ReorderPoint, LowestReorderPoint, Math.Min(HighestReorderPoint, orderUpTo - 1)), orderUpTo);
    }
}
