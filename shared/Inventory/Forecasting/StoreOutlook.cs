namespace SupplyChain.Inventory.Forecasting;

/// <summary>One store's part of a <see cref="DemandOutlook"/>.</summary>
/// <param name="Dispersion">How large the store's forecast errors are, against what its volume alone suggests.</param>
public sealed record StoreOutlook(StoreTrend Trend, double Dispersion, double LargestSale)
{
    /// <summary>As <see cref="Dispersion"/>, but the same whatever the lead times. Null leaves the band to that.</summary>
    public double? BandDispersion { get; init; }

    /// <summary>The square of the share by which a launch's level may be off.</summary>
    public double LevelDoubt { get; init; }

    /// <summary>In order. Each holds until the next.</summary>
    public IReadOnlyList<PlannedChange> Changes { get; init; } = [];

    /// <summary>The last period on sale, of which the next is 1. Null if it has no end.</summary>
    public int? LastPeriod { get; init; }

    internal PlannedChange ChangeAt(int ahead) =>
        Changes.LastOrDefault(change => change.From <= ahead) ?? PlannedChange.None;
}

/// <summary>From a period on, the mean is baseline × lift × factor + units.</summary>
/// <param name="From">1 is the period after the last one of the history.</param>
/// <param name="Lift">What drivers do.</param>
/// <param name="Factor">With <paramref name="Units"/>, what the planner's word does.</param>
public sealed record PlannedChange(int From, double Lift, double Factor, double Units)
{
    internal static PlannedChange None { get; } = new(1, 1, 1, 0);

    /// <summary>False before a launch and after an end, when there is no demand at all.</summary>
    public bool OnSale { get; init; } = true;
}

/// <summary>A store's demand apart from the season.</summary>
/// <param name="Slope">The change a period, which fades.</param>
/// <param name="Loading">The factor by which rare spikes raise the mean.</param>
public sealed record StoreTrend(double Level, double Slope, double Loading)
{
    /// <summary>The share of a trend that carries on into each further period.</summary>
    private const double Damping = 0.95;

    internal double MeanAt(int ahead, double season)
    {
        var periods = (Math.Pow(Damping, TrendLine.Lead) - Math.Pow(Damping, ahead)) / (1 - Damping);
        return season * Loading * Math.Max(Level / 3, Level + Slope * periods);
    }
}
