namespace SupplyChain.Inventory.Forecasting;

/// <summary>What a fit found that a planner should look at. <see cref="Forecast.Notes"/> has it in words.</summary>
public sealed record ForecastFindings
{
    public static ForecastFindings None { get; } = new();

    /// <summary>Figures far above all others that no driver or adjustment explains, the latest first.</summary>
    public IReadOnlyList<Outlier> Outliers { get; init; } = [];

    public IReadOnlyList<SalesStop> Stops { get; init; } = [];

    /// <summary>
    /// One for each adjustment that has periods with sales, and one for a store's own forecast as a whole.
    /// </summary>
    public IReadOnlyList<AdjustmentReview> Reviews { get; init; } = [];

    public IReadOnlyList<DriverEffect> Effects { get; init; } = [];
}

/// <param name="Usual">What the store usually sells in a period with a sale.</param>
/// <param name="Kept">The planner's <see cref="OutlierRuling"/>. Without one, the figure is left out.</param>
public sealed record Outlier(string Store, string Period, double Units, double Usual, bool? Kept);

/// <summary>A store has sold nothing for longer than chance explains, and no end was given for it.</summary>
/// <param name="Since">The first period without a sale.</param>
/// <param name="Usual">What it sold a period before.</param>
public sealed record SalesStop(string Store, string Since, double Usual, StopCause Cause)
{
    /// <summary>Whether its forecast is 0 until it sells again. A short run of zeros only lowers it.</summary>
    public bool PlannedAsEnded { get; init; }
}

public enum StopCause
{
    /// <summary>Neither stock nor marks tell.</summary>
    Unknown,

    /// <summary>It had stock and did not sell it.</summary>
    Ended,

    /// <summary>Its shelf is empty, so the zeros are no evidence, and it is planned for its earlier demand.</summary>
    Stockout,
}

/// <summary>How an adjustment has fared, in totals over its stores and those of its periods that have figures.</summary>
/// <param name="Unadjusted">What was forecast without it, before it began.</param>
/// <param name="UnadjustedError">The sum of each period's absolute error.</param>
public sealed record AdjustmentReview(
    Adjustment Adjustment,
    int Periods,
    double Sold,
    double Unadjusted,
    double Adjusted,
    double UnadjustedError,
    double AdjustedError)
{
    public bool Helped => AdjustedError < UnadjustedError;
}

/// <summary>What one driver does to a product's demand.</summary>
/// <param name="Change">The change that is meant, in words, such as "10% off" or "yes".</param>
/// <param name="Factor">What that multiplies demand by.</param>
/// <param name="FactorAfter">What it multiplies the next period's demand by.</param>
public sealed record DriverEffect(string Driver, string Change, double Factor, double FactorAfter);
