namespace SupplyChain.Inventory.Networks;

/// <summary>An (s,S) pair: when the position is at or below the reorder point, order up to the other level.</summary>
public readonly record struct Levels(int ReorderPoint, int OrderUpTo)
{
    /// <summary>0 for none. A plain number leaves the struct without padding, so searches can compare its bytes.</summary>
    private readonly int maximumOrder;

    /// <summary>The most that one order may be, from 1 up; null for no cap.</summary>
    public int? MaximumOrder
    {
        get => maximumOrder == 0 ? null : maximumOrder;
        init => maximumOrder = value is { } units ? Require.InRange(units, 1, Limits.Units, "maximumOrder") : 0;
    }

    /// <summary>Holds nothing, and orders only what is owed.</summary>
    internal static Levels Idle => new(-1, 0);

    internal Levels Shifted(int units) => this with { ReorderPoint = ReorderPoint + units, OrderUpTo = OrderUpTo + units };
}

/// <summary>One store's (s,S) pair.</summary>
public sealed record StoreLevels(string Id, int ReorderPoint, int OrderUpTo)
{
    /// <summary>The most that one order may be, from 1 up; null for no cap.</summary>
    public int? MaximumOrder { get; init; }

    public Levels ToLevels() => new(ReorderPoint, OrderUpTo) { MaximumOrder = MaximumOrder };

    public static StoreLevels Of(string id, Levels levels) =>
        new(id, levels.ReorderPoint, levels.OrderUpTo) { MaximumOrder = levels.MaximumOrder };
}
