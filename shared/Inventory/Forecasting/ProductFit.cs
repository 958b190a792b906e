using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Joins a product's forecast to its terms, which say how far ahead the next orders reach.</summary>
internal sealed class ProductFit
{
    private readonly Baseline baseline;
    private readonly SalesCalendar calendar;
    private readonly ProductModel model;
    private readonly ProductTerms terms;
    private readonly SalesPatterns patterns;
    private readonly LocationTerms[] storeTerms;
    private readonly int[] covered;
    private readonly StoreOutlook[] stores;
    private readonly double varianceRatio;

    public ProductFit(Baseline baseline, SalesCalendar calendar, ProductTerms terms, SalesPatterns patterns)
    {
        (this.baseline, this.calendar, this.terms, this.patterns) = (baseline, calendar, terms, patterns);
        var demand = baseline.Demand;
        storeTerms = [.. demand.Open.Select(store => TermsOf(store.Id, terms))];
        model = new ProductModel(demand, calendar, patterns);
        var toWarehouse = terms.Warehouse.PeriodsCovered - 1;
        covered = [.. storeTerms.Select(store => (int)Math.Ceiling(toWarehouse + store.PeriodsCovered))];

        // One variance serves the warehouse's order and the store's, which reaches less far, so it is measured halfway.
        var dispersions = Spread.Dispersions(model, store => covered[store] - (int)toWarehouse / 2, patterns);
        var bandDispersions = Spread.Dispersions(model, _ => Blend.Horizon, patterns);
        var trends = model.Trends().ToList();
        stores = [.. PlannedChanges.ByStore(baseline, trends).Select(OutlookOf)];
        varianceRatio = StoreCorrelation.VarianceRatio(model, Spread.Measurable(model, covered.Max()));

        StoreOutlook OutlookOf(IReadOnlyList<PlannedChange> changes, int store) =>
            new(trends[store], dispersions[store], demand.LargestSale(store))
            {
                BandDispersion = bandDispersions[store],
                LevelDoubt = baseline.LevelDoubts[store],
                Changes = changes,
                LastPeriod = demand.Open[store].Life.Last - demand.Periods + 1,
            };
    }

    public static LocationTerms TermsOf(string store, ProductTerms terms) => terms.Stores.GetValueOrDefault(store)
        ?? throw new InvalidInputException($"store \"{store}\"", "has no lead time and costs.");

    public Forecast ToForecast()
    {
        var drivers = baseline.Drivers is null ? null : new DriverReport(baseline.Drivers, calendar);
        var findings = new ForecastFindings
        {
            Outliers = [.. baseline.Outliers.OrderByDescending(outlier => calendar.Find(outlier.Period))],
            Stops = [.. baseline.Demand.Open.Select(store => store.Stop).OfType<SalesStop>()],
            Reviews = baseline.Reviews,
            Effects = [.. drivers?.Effects() ?? []],
        };
        string[] notes =
        [
            .. baseline.Demand.Notes,
            .. LifeNotes(),
            .. findings.Stops.Select(SalesStops.Describe),
            .. findings.Outliers.Where(outlier => outlier.Kept is null).Select(Outliers.Describe),
            .. drivers?.Assumptions() ?? [],
        ];
        return new Forecast(SteadyNetwork(), notes, Outlook)
        {
            Findings = findings,
            Lifts = baseline.Drivers is null ? null : PastLifts,
        };
    }

    /// <summary>What min/max levels, which are for one steady demand, cannot show.</summary>
    private IEnumerable<string> LifeNotes()
    {
        var lives = model.Demand.Open.Select(store => store.Life).ToList();
        if (lives.Min(life => life.First ?? 0) is var first && first >= model.Demand.Periods + covered.Max())
            yield return $"It starts in {calendar.NameOf(first)}, past the reach of today's orders, so it has no demand yet.";
        if (lives.TrueForAll(life => life.Last is not null) && lives.Max(life => life.Last) is { } last)
            yield return $"It ends in {calendar.NameOf(last)}. Orders run its stock down to that; min/max levels do not.";
    }

    private DemandOutlook Outlook(int periods)
    {
        var coming = Enumerable.Range(1, periods);
        var widenings = coming.Select(ahead => model.Widening(model.CommonPeak(model.Demand.Periods - 1 + ahead, 1)));
        return new DemandOutlook(stores, [.. coming.Select(model.SeasonAhead)], [.. widenings], varianceRatio)
        {
            LiftNoise = patterns.Options.UnseenLiftNoise * baseline.Drivers?.Noise.OfLift ?? 0,
            Band = patterns.Band,
        };
    }

    private Network SteadyNetwork()
    {
        var outlook = Outlook(covered.Max());
        var (demands, correlation) = outlook.Distributions([.. stores.Select((_, store) => SteadyDemand(outlook, store))]);
        return new Network(
            terms.Warehouse,
            demands.Select((demand, store) => new Store(model.Demand.Open[store].Id, storeTerms[store], demand)),
            terms.CostBasis,
            correlation,
            terms.LostSales);
    }

    /// <summary>
    /// One demand has to serve the warehouse's order and the store's, which reaches less far. That of the busier span
    /// keeps shelves full through a peak. The periods before a launch would only dilute it.
    /// </summary>
    private PeriodDemand SteadyDemand(DemandOutlook outlook, int store)
    {
        var near = Average(outlook, stores[store], (int)Math.Ceiling(storeTerms[store].PeriodsCovered));
        var far = Average(outlook, stores[store], covered[store]);
        return near.Mean > far.Mean ? near : far;
    }

    /// <summary>
    /// Variance grows faster than the season, so its plain average would hold a peak's safety stock in the periods around
    /// it too. It is scaled to that of the average season, and keeps what drivers and adjustments add.
    /// </summary>
    private PeriodDemand Average(DemandOutlook outlook, StoreOutlook store, int periods)
    {
        var onSale = Enumerable.Range(1, periods).SkipWhile(ahead => !store.ChangeAt(ahead).OnSale).ToList();
        if (onSale.Count == 0)
            return default;
        var path = onSale.ConvertAll(ahead => outlook.DemandAt(store, ahead));
        var average = PeriodDemand.Average(path);
        double Ordinary(PeriodDemand demand, double widening) =>
            Spread.Variance(demand.Baseline, widening * store.Dispersion, store.LargestSale);

        var byPeriod = path.Zip(onSale, (demand, ahead) => Ordinary(demand, outlook.Widenings[ahead - 1])).Average();
        var steady = Ordinary(average, model.Widening(model.CommonPeak(model.Demand.Periods, covered.Max())));
        var own = (average.Variance - average.CommonVariance) * (byPeriod > 0 ? steady / byPeriod : 1);
        return average with { Variance = own + average.CommonVariance };
    }

    private double[] PastLifts(string? id)
    {
        var chosen = Enumerable.Range(0, stores.Length)
            .Where(store => id is null || model.Demand.Open[store].Id == id)
            .ToList();
        var total = chosen.Sum(store => stores[store].Trend.Level);
        double Lift(int period) => chosen.Sum(store => stores[store].Trend.Level * baseline.Lift(store, period)) / total;
        return total > 0 ? [.. Enumerable.Range(0, model.Demand.Periods).Select(Lift)] : [];
    }
}
