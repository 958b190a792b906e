namespace SupplyChain.Inventory.Forecasting;

/// <summary>One product's season, and each store's level and trend: now, and as they stood at every recent period.</summary>
internal sealed class ProductModel
{
    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;
    private readonly ProductSeason season;
    private readonly LevelEvidence[] evidence;
    private readonly LevelForecast[] blended;
    private readonly double[] possibleSeason;
    private readonly Dictionary<(int Store, int Horizon), ErrorRecord> errorRecords = [];

    public ProductModel(ProductDemand demand, SalesCalendar calendar, SalesPatterns patterns)
    {
        (Demand, this.calendar, this.patterns) = (demand, calendar, patterns);
        FirstOrigin = Math.Max(0, demand.Periods - Options.JudgedPeriods);
        season = new ProductSeason(demand.Stores, calendar, patterns);
        possibleSeason = [.. Enumerable.Range(0, demand.Periods).Select(period => patterns.PossibleSeasonAt(calendar, period))];

        var forecasts = LevelForecasts.For(demand.Stores, Season, patterns);
        Errors = new Blend(Options);
        for (var store = 0; store < forecasts.Length; store++)
            Errors.Add(demand.Stores[store], Season, forecasts[store], FirstOrigin, StoreWeight);
        var weights = Errors.Weights(patterns.ErrorProducts);
        evidence = [.. forecasts.Select(store => store.Evidence)];
        blended = [.. forecasts.Select(store => store.Blended(weights))];
    }

    public ProductDemand Demand { get; }

    public ForecastOptions Options => patterns.Options;

    public int FirstOrigin { get; }

    /// <summary>The seasonal factor of each past period.</summary>
    public double[] Season => season.Past;

    public Blend Errors { get; }

    /// <summary>What one store's errors count for. Stores share much of their error, so ten of them are not ten times the evidence.</summary>
    public double StoreWeight => 1 / Math.Sqrt(Demand.Stores.Count);

    /// <summary>How many times as busy as usual all products may be over some past or coming periods, from 1 to <see cref="Peaks.Highest"/>.</summary>
    public double CommonPeak(int first, int periods)
    {
        var sum = 0.0;
        for (var period = first; period < first + periods; period++)
            sum += period < possibleSeason.Length ? possibleSeason[period] : patterns.PossibleSeasonAt(calendar, period);
        return Math.Clamp(sum / periods, 1, Peaks.Highest);
    }

    /// <summary>The factor by which a <see cref="CommonPeak"/> raises the variance.</summary>
    public double Widening(double commonPeak) => Math.Pow(commonPeak, patterns.PeakPower);

    /// <summary>By store. One that has stopped selling has none.</summary>
    public IEnumerable<StoreTrend> Trends()
    {
        double Latest(LevelEvidence own, int store) => Level(store, Demand.Periods)
            * (1 + own.Sparseness * (patterns.SparseDrift - 1))
            * SaleSizes.Correction(Demand.Stores[store], own.Sparseness, patterns);
        var levels = NewStores.DrawTowardsOthers([.. evidence.Select(Latest)], Demand.Stores, Options);
        return levels.Select((level, store) => Demand.Open[store].Stop is { PlannedAsEnded: true }
            ? new StoreTrend(0, 0, 1)
            : new StoreTrend(level, blended[store].Slope, evidence[store].SpikeLoading));
    }

    /// <summary>The seasonal factor of a coming period, of which the next is 1.</summary>
    public double SeasonAhead(int ahead) => season.Ahead(ahead);

    /// <summary>
    /// A store's level as forecast from the periods before <paramref name="origin"/>; NaN if none is known.
    /// </summary>
    public double Level(int store, int origin) => blended[store].ByOrigin[origin];

    /// <param name="horizon">The periods that each error is the total of.</param>
    public ErrorRecord ErrorsOf(int store, int horizon) => errorRecords.TryGetValue((store, horizon), out var known)
        ? known
        : errorRecords[(store, horizon)] = ErrorRecord.Of(this, store, horizon);

    /// <summary>What a store sold in some periods from an origin, and what was forecast for them there. NaN if either is unknown.</summary>
    public (double Actual, double Expected) Outcome(int store, int origin, int periods)
    {
        double actual = 0, exposure = 0;
        for (var period = origin; period < origin + periods; period++)
            (actual, exposure) = (actual + Demand.Stores[store][period], exposure + Season[period]);
        return (actual, exposure * Level(store, origin));
    }

    /// <summary>The latest outcomes, by store and origin, each weighted by how sparse its store is. A bulk item counts as if it sold singly.</summary>
    public IEnumerable<(double Actual, double Expected)> LatestSparseOutcomes()
    {
        var lastOrigin = Demand.Periods - Blend.Horizon;
        for (var store = 0; store < evidence.Length; store++)
        {
            var usualSale = Demand.Stores[store].Where(units => units > 0).DefaultIfEmpty(1).Average();
            var weight = evidence[store].Sparseness / Blend.Horizon / usualSale;
            for (var origin = Math.Max(0, lastOrigin - Options.RecentPeriods); origin <= lastOrigin; origin++)
            {
                if (Outcome(store, origin, Blend.Horizon) is ( >= 0, >= 0) outcome)
                    yield return (weight * outcome.Actual, weight * outcome.Expected);
            }
        }
    }
}
