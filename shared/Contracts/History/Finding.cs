namespace SupplyChain.Contracts.History;

/// <summary>Something in a product's sales that a planner should look at.</summary>
/// <param name="Text">The same in a sentence, with what can be done.</param>
public sealed record Finding(FindingKind Kind, string Text)
{
    public string? Store { get; init; }

    public string? Period { get; init; }

    /// <summary>The figure in question.</summary>
    public double? Units { get; init; }

    /// <summary>What the store usually sells in a period, or sold before it stopped.</summary>
    public double? Usual { get; init; }
}

public enum FindingKind
{
    /// <summary>A recent figure far outside the usual. It counts until it is corrected or withdrawn.</summary>
    OddFigure,

    /// <summary>A figure for a period far after all others. It does not count.</summary>
    StrayPeriod,

    /// <summary>Sales of a store that the product does not have. They count once the store is added.</summary>
    NewStore,

    /// <summary>A store has sold nothing from the period on, for longer than chance explains.</summary>
    StoppedSelling,

    /// <summary>A store has had no figures from the period on, while others have.</summary>
    SilentStore,

    /// <summary>Daily figures fit a network's demand only when summed, and its period has not been chosen.</summary>
    PeriodInDoubt,
}
