using SupplyChain.Inventory.Forecasting;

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

    /// <summary>Whether an odd figure is left out of the forecast until it is kept.</summary>
    public bool? LeftOut { get; init; }

    /// <summary>What is known of why a store has stopped selling. Null for a product from a network.</summary>
    public StopCause? Cause { get; init; }

    /// <summary>Whether such a store's forecast is 0 until it sells again.</summary>
    public bool? PlannedAsEnded { get; init; }
}

public enum FindingKind
{
    /// <summary>A recent figure far outside the usual. See <see cref="Finding.LeftOut"/>.</summary>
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
