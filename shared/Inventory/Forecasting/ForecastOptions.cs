namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// The forecast's models and tuning values. Pass others to <see cref="SalesPatterns.Learn(SalesHistory, ForecastOptions)"/>
/// to try them. A "worth" says how many of a series' own figures or errors something else counts for.
/// </summary>
internal sealed record ForecastOptions
{
    public static ForecastOptions Default { get; } = new();

    // Which figures count.

    /// <summary>A store has closed once it has reported nothing for this long, and for longer than ever before.</summary>
    public int SilenceOfClosed { get; init; } = 6;

    /// <summary>A run of zeros that is less likely than this between two sales was a stockout.</summary>
    public double ImplausibleRun { get; init; } = 1e-5;

    /// <summary>
    /// The same for the zeros before the first sale, which more often mean that the product was not there yet.
    /// </summary>
    public double ImplausibleStart { get; init; } = 0.05;

    /// <summary>A shorter run of zeros is not looked into.</summary>
    public int ShortestRun { get; init; } = 3;

    /// <summary>A longer run between two sales may well be the product's off season.</summary>
    public int LongestStockout { get; init; } = 13;

    /// <summary>A planner is asked about a latest run of zeros that is less likely than this.</summary>
    public double DoubtfulRun { get; init; } = 0.002;

    /// <summary>
    /// Buying stops at one that is less likely than this: six zeros in a store that has sold in every week of a year.
    /// </summary>
    public double EndingRun { get; init; } = 1e-9;

    /// <summary>An outlier is more than this many times the store's next largest figure, and a margin for chance.</summary>
    public double OutlierAbove { get; init; } = 3;

    /// <summary>More than this many in one store are a habit.</summary>
    public int MostOutliers { get; init; } = 2;

    /// <summary>With fewer periods with a sale than this, nothing is usual yet.</summary>
    public int SalesBeforeOutlier { get; init; } = 6;

    // The season.

    /// <summary>With fewer products than this, a common season would be little more than each product's own noise.</summary>
    public int ProductsForSeason { get; init; } = 5;

    /// <summary>
    /// Below this many units a period, what looks like a season of the product's own is nearly always chance.
    /// </summary>
    public double VolumeForSeason { get; init; } = 2;

    /// <summary>
    /// The correlation between cycles is reduced by this many of its standard errors before it is believed.
    /// </summary>
    public double SeasonScepticism { get; init; } = 1.5;

    /// <summary>A place that has been seen only once counts as at most this many times as busy as any seen again.</summary>
    public double MostWhenSeenOnce { get; init; } = 2;

    /// <summary>Sales at a seasonal factor or a lift below this say nothing about the level.</summary>
    public double OffSeason { get; init; } = 0.2;

    // The level.

    public IReadOnlyList<ILevelModel> Models { get; init; } =
    [
        new WeightedAverage(HalfLife: 1, UsualWeight: 0.1),
        new WeightedAverage(HalfLife: 4, UsualWeight: 0.3),
        new WeightedAverage(HalfLife: 12, UsualWeight: 0.3),
        new WeightedAverage(HalfLife: 52, UsualWeight: 0.15),
        new ShareOfTotal(ShareHalfLife: 12, TotalHalfLives: [1, 4], UsualWeight: 0.1),
        new TrendLine(HalfLife: 12, Stiffness: 30, UsualWeight: 0.05),
    ];

    /// <summary>The place in <see cref="Models"/> of the one whose error says how surprising a period was.</summary>
    public int SteadiestModel { get; init; } = 3;

    /// <summary>Forecasts are judged on at most this many of the latest periods.</summary>
    public int JudgedPeriods { get; init; } = 156;

    /// <summary>What "lately" means.</summary>
    public int RecentPeriods { get; init; } = 13;

    /// <summary>The worth of all products' record of the models.</summary>
    public double PooledBlendWorth { get; init; } = 200;

    /// <summary>The worth of the models' usual weights.</summary>
    public double UsualBlendWorth { get; init; } = 5;

    /// <summary>A spike is what a period sells above this many usual sales.</summary>
    public double SpikeAbove { get; init; } = 4;

    public double SpikeHalfLife { get; init; } = 52;

    public double SparsenessHalfLife { get; init; } = 26;

    /// <summary>The most that other sparse series' habits are worth to a store.</summary>
    public double SparseHabitsWorth { get; init; } = 4;

    /// <summary>The worth of the size of other sparse series' sales.</summary>
    public double SaleSizeWorth { get; init; } = 1;

    /// <summary>That changes a level by at most this factor.</summary>
    public double MostSizeCorrection { get; init; } = 1.5;

    /// <summary>The worth of a drift of nothing among the sparse series.</summary>
    public double NoDriftWorth { get; init; } = 100;

    /// <summary>A store with fewer figures leans on the product's other stores.</summary>
    public int FiguresOfEstablished { get; init; } = 8;

    /// <summary>The worth of a like's level, in periods with a sale.</summary>
    public double LikeWorth { get; init; } = 1;

    /// <summary>By what share a launch is expected to miss its like's level.</summary>
    public double LikeDeviation { get; init; } = 0.5;

    // Drivers.

    /// <summary>
    /// Effects are learned from differences within stretches of this many periods, or weeks of daily sales.
    /// </summary>
    public int LevelStretch { get; init; } = 26;

    public double DriverHalfLife { get; init; } = 104;

    /// <summary>The regular price is this quantile of the latest prices.</summary>
    public double RegularPriceQuantile { get; init; } = 0.75;

    /// <summary>How many periods, or weeks of daily sales, those are.</summary>
    public int RegularPricePeriods { get; init; } = 26;

    /// <summary>Before any evidence: the deviation of the log effect of a driver's whole range.</summary>
    public double EffectDeviation { get; init; } = 1;

    /// <summary>The same for its effect on the periods before and after, and for its rivals'.</summary>
    public double SideEffectDeviation { get; init; } = 0.3;

    /// <summary>Before any evidence: the share of that deviation by which products differ.</summary>
    public double ProductsDiffer { get; init; } = 0.3;

    /// <summary>Past the range seen, a term counts ever less, and for at most this share of that range more.</summary>
    public double Extrapolation { get; init; } = 0.3;

    /// <summary>A lift is at most this many times the highest so far.</summary>
    public double AboveHighestLift { get; init; } = 2;

    /// <summary>Before any evidence: the <see cref="LiftNoise.OfLift"/>.</summary>
    public double UsualLiftNoise { get; init; } = 0.04;

    /// <summary>A coming lift is missed by this many times the variance of those that the effects were fitted to.</summary>
    public double UnseenLiftNoise { get; init; } = 1.5;

    // The spread.

    public double ErrorHalfLife { get; init; } = 26;

    /// <summary>Errors over more periods than this are too few to measure a spread from.</summary>
    public int LongestErrorHorizon { get; init; } = 13;

    /// <summary>
    /// The share of the errors that is cut down. One spike is part of several, so this is about two a year.
    /// </summary>
    public double LargestErrorsShare { get; init; } = 0.25;

    /// <summary>In a store that mostly sells nothing, this many usual sales close together are still ordinary.</summary>
    public double UsualSalesTogether { get; init; } = 3;

    /// <summary>The worth of the dispersion of other stores and products.</summary>
    public double PooledSpreadWorth { get; init; } = 8;

    /// <summary>
    /// With this many errors of its own, a series is not taken for more than twice as unsteady as it has been.
    /// </summary>
    public double ConvincingErrors { get; init; } = 30;

    /// <summary>Standard errors by which the stores' errors must agree before they count as moving together.</summary>
    public double CorrelationEvidence { get; init; } = 3;

    /// <summary>The band is calibrated on the errors of this many of the latest periods.</summary>
    public int BandPeriods { get; init; } = 52;

    /// <summary>
    /// The few numbers that describe peaks and the band are learned from about this many products at most.
    /// </summary>
    public int SampledProducts { get; init; } = 500;
}
