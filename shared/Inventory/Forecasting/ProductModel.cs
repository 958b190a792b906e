namespace SupplyChain.Inventory.Forecasting;

/// <summary>One product's season, and each store's level and trend: now, and as they stood at every recent period.</summary>
internal sealed class ProductModel
{
    /// <summary>Forecasts are judged on at most this many of the latest periods.</summary>
    private const int JudgedPeriods = 156;

    /// <summary>The share of a trend that carries on into each further period.</summary>
    private const double TrendDamping = 0.95;

    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;
    private readonly List<Seasonality> ownSeasons = [];
    private readonly SimpleForecasts[] forecasts;
    private readonly double[] weights;
    private readonly double[] levels;

    public ProductModel(ProductDemand demand, SalesCalendar calendar, SalesPatterns patterns)
    {
        (Demand, this.calendar, this.patterns) = (demand, calendar, patterns);
        FirstOrigin = Math.Max(0, demand.Periods - JudgedPeriods);
        Season = patterns.SeasonOn(calendar, demand.Periods);
        foreach (var cycle in calendar.Cycles)
        {
            var sales = new SalesAgainstTrend(demand.Periods, cycle);
            foreach (var store in demand.Stores)
                sales.Add(store, Season, balanced: false);
            ownSeasons.Add(new Seasonality(cycle, sales));
            for (var period = 0; period < Season.Length; period++)
                Season[period] *= ownSeasons[^1].FactorAt(period);
        }

        forecasts = SimpleForecasts.For(demand.Stores, Season, FirstOrigin, patterns.SellingChance);
        // Stores share much of their error, so ten of them are not ten times the evidence.
        for (var store = 0; store < forecasts.Length; store++)
            Errors.Add(demand.Stores[store], Season, forecasts[store], FirstOrigin, 1 / Math.Sqrt(forecasts.Length));
        weights = Errors.Weights(patterns.ErrorProducts);
        levels = NewStores.DrawTowardsOthers([.. forecasts.Select((_, store) => Level(store, demand.Periods))], demand);
    }

    public ProductDemand Demand { get; }

    public int FirstOrigin { get; }

    /// <summary>The seasonal factor of each past period.</summary>
    public double[] Season { get; }

    public Blend Errors { get; } = new();

    /// <summary>Each store's expected demand in a coming period, of which the next is 1.</summary>
    public double[] Means(int ahead)
    {
        var period = Demand.Periods - 1 + ahead;
        var season = ownSeasons.Aggregate(patterns.SeasonAt(calendar, period), (factor, own) => factor * own.FactorAt(period));
        var trendPeriods = (Math.Pow(TrendDamping, SimpleForecasts.TrendLead) - Math.Pow(TrendDamping, ahead)) / (1 - TrendDamping);
        return [.. levels.Select((level, store) => season * Math.Max(level / 3, level + weights[SimpleForecasts.Trend] * forecasts[store].Slope * trendPeriods))];
    }

    /// <summary>What a store sold in some periods from an origin, and what was forecast for them there. NaN if either is unknown.</summary>
    public (double Actual, double Expected) Outcome(int store, int origin, int periods)
    {
        double actual = 0, exposure = 0;
        for (var period = origin; period < origin + periods; period++)
            (actual, exposure) = (actual + Demand.Stores[store][period], exposure + Season[period]);
        return (actual, exposure * Level(store, origin));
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
