namespace SupplyChain.Inventory.Bounds;

/// <summary>Which kinds of bound a caller will read.</summary>
internal enum BoundsWanted
{
    All,

    /// <summary>Also those whose pairs a search starts from.</summary>
    HighestAndStarts,

    Highest,
}
