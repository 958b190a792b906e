namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// What a planner has said about one product's demand. It round-trips as JSON. Periods are named, by a date that lies in
/// them or by their number, so it holds on any calendar of the same kind.
/// </summary>
public sealed record ForecastInputs
{
    public static ForecastInputs None { get; } = new();

    /// <summary>
    /// Products of one group are rivals: a price cut in one takes sales from the others. Null is a group too.
    /// </summary>
    public string? Group { get; init; }

    /// <summary>Field by field, one for a store goes before one for all stores, and a later one before an earlier.</summary>
    public IReadOnlyList<LifeCycle> Lives { get; init; } = [];

    public IReadOnlyList<Adjustment> Adjustments { get; init; } = [];

    /// <summary>Of two for the same store and period, the later holds.</summary>
    public IReadOnlyList<OutlierRuling> Outliers { get; init; } = [];
}

/// <summary>When a product is on sale, and whose history stands in for the time before its own.</summary>
/// <param name="Store">Null for every store.</param>
public sealed record LifeCycle(string? Store)
{
    /// <summary>The first period on sale. There is no demand before it, and earlier figures are no evidence.</summary>
    public string? StartsOn { get; init; }

    /// <summary>The last period on sale. Orders run the stock down to it.</summary>
    public string? EndsOn { get; init; }

    /// <summary>
    /// Another product of the history. If that has an end, this is its successor and takes over its sales.
    /// </summary>
    public string? LikeProduct { get; init; }

    /// <summary>Another store, of <see cref="LikeProduct"/> or else of this product.</summary>
    public string? LikeStore { get; init; }

    /// <summary>Demand as a multiple of the like's, until the product's own sales show it. Null is 1.</summary>
    public double? LikeFactor
    {
        get;
        init => field = value is { } factor ? Require.InRange(factor, 0.001, 1_000, "likeFactor") : null;
    }
}

/// <summary>The planner's word on each period from one to another, both included.</summary>
/// <param name="Store">Null for all stores. Units are then shared among them as their demand is.</param>
public sealed record Adjustment(string? Store, string From, string Until, AdjustmentKind Kind, double Value)
{
    private const double LargestFactor = 1_000;

    public double Value { get; init; } = Kind switch
    {
        AdjustmentKind.Factor => Require.InRange(Value, 0, LargestFactor, "factor"),
        AdjustmentKind.Units => Require.InRange(Value, -Limits.Quantity, Limits.Quantity, "units"),
        _ => Require.InRange(Value, 0, Limits.Quantity, "forecast"),
    };

    /// <summary>Why, in the planner's words.</summary>
    public string? Note { get; init; }
}

/// <summary>In one period, a forecast of the planner's own comes first, then the factors, and then the units.</summary>
public enum AdjustmentKind
{
    /// <summary>Multiplies demand.</summary>
    Factor,

    /// <summary>Adds units to each period, or takes them off.</summary>
    Units,

    /// <summary>Stands in place of each period's forecast.</summary>
    Forecast,
}

/// <summary>Whether a period's figure counts, whether or not the forecast finds it odd.</summary>
/// <param name="Store">Null for every store.</param>
/// <param name="Keep">True counts it as it is. False makes it unknown.</param>
public sealed record OutlierRuling(string? Store, string Period, bool Keep);
