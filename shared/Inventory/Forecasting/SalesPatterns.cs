namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// What products have in common, which steadies the forecast of one whose own history is short or sparse. It
/// round-trips as JSON: learn it once from a whole history, and reuse it for each product and update.
/// </summary>
public sealed record SalesPatterns
{
    /// <summary>Nothing learned: each product is forecast from its own sales.</summary>
    public static SalesPatterns None { get; } = new();

    /// <summary>Seasonal factors for each cycle of the calendar: by weekday, or by week or month of the year.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Seasons { get; init; } = [];

    /// <summary>As <see cref="Seasons"/>, but shrunk less where they are in doubt. They widen the spread; null leaves that to the seasons.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? PossibleSeasons { get; init; }

    /// <summary>In a peak that all products share, the variance is multiplied by this power of the peak's height.</summary>
    public double PeakPower { get; init; } = Peaks.UsualPower;

    /// <summary>The mean products of the errors of the simple forecasts that are blended, row by row.</summary>
    public IReadOnlyList<double> ErrorProducts { get; init; } = [];

    /// <summary>How large forecast errors usually are, against what the volume alone suggests.</summary>
    public double Dispersion { get; init; } = 1;

    /// <summary>
    /// The factor by which spikes usually raise the variance of forecast errors; null leaves each store its own.
    /// </summary>
    public double? FreakLoading { get; init; }

    /// <summary>How often a period without a sale is followed by one with; null where that is not known.</summary>
    public double? SellingChance { get; init; }

    /// <summary>What a sparse series usually sells in a period with a sale; null where that is not known.</summary>
    public double? SparseSaleSize { get; init; }

    /// <summary>What sparse series lately sold over what was forecast for them: their common trend, which none shows alone.</summary>
    public double SparseDrift { get; init; } = 1;

    /// <summary>What drivers do, and the prices of rivals. Null if no product has drivers.</summary>
    public DriverPatterns? Drivers { get; init; }

    /// <summary>What makes the band hold four past outcomes in five.</summary>
    public BandScale Band { get; init; } = BandScale.Usual;

    internal ForecastOptions Options { get; init; } = ForecastOptions.Default;

    /// <summary>Learns from every product of a history, in time proportional to its size.</summary>
    public static SalesPatterns Learn(SalesHistory history) => Learn(history, ForecastOptions.Default);

    internal static SalesPatterns Learn(SalesHistory history, ForecastOptions options) =>
        new PatternLearner(history, options).Learn();

    /// <summary>The common seasonal factor of each of a calendar's first periods.</summary>
    internal double[] SeasonOn(SalesCalendar calendar, int periods) => [.. Enumerable.Range(0, periods).Select(period => SeasonAt(calendar, period))];

    internal double SeasonAt(SalesCalendar calendar, int period) => FactorAt(Seasons, calendar, period);

    internal double PossibleSeasonAt(SalesCalendar calendar, int period) => FactorAt(PossibleSeasons ?? Seasons, calendar, period);

    private static double FactorAt(IReadOnlyList<IReadOnlyList<double>> seasons, SalesCalendar calendar, int period)
    {
        var factor = 1.0;
        for (var i = 0; i < Math.Min(seasons.Count, calendar.Cycles.Count); i++)
        {
            if (seasons[i].Count == calendar.Cycles[i].Places)
                factor *= seasons[i][calendar.Cycles[i].PlaceOf(period)];
        }
        return factor;
    }
}
