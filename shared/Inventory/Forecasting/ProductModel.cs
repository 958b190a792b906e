namespace SupplyChain.Inventory.Forecasting;

/// <summary>One product's season, and each store's level and trend: now, and as they stood at every recent period.</summary>
internal sealed class ProductModel
{
    /// <summary>Forecasts are judged on at most this many of the latest periods.</summary>
    private const int JudgedPeriods = 156;

    /// <summary>Below this many units a period, what looks like a season of the product's own is nearly always chance.</summary>
    private const double VolumeForSeason = 2;

    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;
    private readonly List<Seasonality> ownSeasons = [];
    private readonly SimpleForecasts[] forecasts;
    private readonly double[] possibleSeason;
    private readonly double[] weights;
    private readonly double[] levels;

    public ProductModel(ProductDemand demand, SalesCalendar calendar, SalesPatterns patterns)
    {
        (Demand, this.calendar, this.patterns) = (demand, calendar, patterns);
        FirstOrigin = Math.Max(0, demand.Periods - JudgedPeriods);
        Season = patterns.SeasonOn(calendar, demand.Periods);
        possibleSeason = [.. Enumerable.Range(0, demand.Periods).Select(period => patterns.PossibleSeasonAt(calendar, period))];
        var sellsEnough = demand.Stores.Sum(store => store.Where(units => units > 0).Sum()) >= VolumeForSeason * demand.Periods;
        foreach (var cycle in sellsEnough ? calendar.Cycles : [])
        {
            var sales = new SalesAgainstTrend(demand.Periods, cycle);
            foreach (var store in demand.Stores)
                sales.Add(store, Season, balanced: false);
            ownSeasons.Add(new Seasonality(cycle, sales));
            for (var period = 0; period < Season.Length; period++)
                Season[period] *= ownSeasons[^1].FactorAt(period);
        }

        forecasts = SimpleForecasts.For(demand.Stores, Season, FirstOrigin, patterns.SellingChance);
        for (var store = 0; store < forecasts.Length; store++)
            Errors.Add(demand.Stores[store], Season, forecasts[store], FirstOrigin, StoreWeight);
        weights = Errors.Weights(patterns.ErrorProducts);
        levels = NewStores.DrawTowardsOthers(
            [.. forecasts.Select((forecast, store) => Level(store, demand.Periods) * (1 + forecast.Sparseness * (patterns.SparseDrift - 1)))], demand);
    }

    public ProductDemand Demand { get; }

    public int FirstOrigin { get; }

    /// <summary>The seasonal factor of each past period.</summary>
    public double[] Season { get; }

    public Blend Errors { get; } = new();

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

    /// <summary>By store.</summary>
    public IEnumerable<StoreTrend> Trends() => levels.Zip(
        forecasts,
        (level, forecast) => new StoreTrend(level, weights[SimpleForecasts.Trend] * forecast.Slope, forecast.SpikeLoading));

    /// <summary>The seasonal factor of a coming period, of which the next is 1.</summary>
    public double SeasonAhead(int ahead)
    {
        var period = Demand.Periods - 1 + ahead;
        return ownSeasons.Aggregate(patterns.SeasonAt(calendar, period), (factor, own) => factor * own.FactorAt(period));
    }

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
        const int Origins = 13;
        var lastOrigin = Demand.Periods - Blend.Horizon;
        for (var store = 0; store < forecasts.Length; store++)
        {
            var usualSale = Demand.Stores[store].Where(units => units > 0).DefaultIfEmpty(1).Average();
            var weight = forecasts[store].Sparseness / Blend.Horizon / usualSale;
            for (var origin = Math.Max(0, lastOrigin - Origins); origin <= lastOrigin; origin++)
            {
                if (Outcome(store, origin, Blend.Horizon) is ( >= 0, >= 0) outcome)
                    yield return (weight * outcome.Actual, weight * outcome.Expected);
            }
        }
    }

    /// <summary>A store's level as forecast from the periods before <paramref name="origin"/>; NaN if none of them is known.</summary>
    private double Level(int store, int origin)
    {
        var simple = forecasts[store].At(origin);
        var level = 0.0;
        for (var i = 0; i < weights.Length; i++)
            level += weights[i] * simple[i];
        return level;
    }
}
