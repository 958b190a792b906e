using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Joins a product's forecast to its terms, which say how far ahead the next orders reach.</summary>
internal sealed class ProductFit
{
    /// <summary>Errors over more periods than this are too few to measure a spread from.</summary>
    private const int LongestErrorHorizon = 13;

    private readonly ProductModel model;
    private readonly ProductTerms terms;
    private readonly LocationTerms[] storeTerms;
    private readonly int[] covered;
    private readonly StoreOutlook[] stores;
    private readonly double varianceRatio;

    public ProductFit(ProductDemand demand, SalesCalendar calendar, ProductTerms terms, SalesPatterns patterns)
    {
        this.terms = terms;
        storeTerms = [.. demand.StoreIds.Select(id => TermsOf(id, terms))];
        model = new ProductModel(demand, calendar, patterns);
        covered = [.. storeTerms.Select(store => terms.Warehouse.LeadTime + store.LeadTime + 1)];
        // One variance has to serve the warehouse's order and the store's, which reaches less far, so it is measured halfway between.
        var dispersions = Spread.Dispersions(
            model, [.. covered.Select(periods => Measurable(periods - terms.Warehouse.LeadTime / 2))], patterns);
        var largestSales = demand.Stores.Select(store => store.Where(units => units >= 0).DefaultIfEmpty().Max()).ToList();
        stores =
        [
            .. model.Trends().Select((trend, store) => new StoreOutlook(trend, dispersions[store], largestSales[store])),
        ];
        varianceRatio = StoreCorrelation.VarianceRatio(model, Measurable(covered.Max()));

        int Measurable(int horizon) => Math.Clamp(Math.Min(horizon, demand.Periods / 3), 1, LongestErrorHorizon);
    }

    public static LocationTerms TermsOf(string store, ProductTerms terms) =>
        terms.Stores.GetValueOrDefault(store) ?? throw new InvalidInputException($"store \"{store}\"", "has no lead time and costs.");

    public Forecast ToForecast()
    {
        var path = Enumerable.Range(1, covered.Max()).Select(Means).ToArray();
        double Mean(int store, int periods) => path.Take(periods).Average(means => means[store]);

        // One mean has to serve the warehouse's order and the store's, which reaches less far. The higher keeps shelves full through a peak.
        var network = NetworkWith(
            [.. covered.Select((periods, store) => Math.Max(Mean(store, periods), Mean(store, storeTerms[store].LeadTime + 1)))],
            model.CommonPeak(model.Demand.Periods, covered.Max()));
        return new Forecast(network, ahead => NetworkWith(Means(ahead), PeakAt(ahead)), model.Demand.Notes, Outlook);
    }

    private double[] Means(int ahead)
    {
        var season = model.SeasonAhead(ahead);
        return [.. stores.Select(store => store.Trend.MeanAt(ahead, season))];
    }

    private double PeakAt(int ahead) => model.CommonPeak(model.Demand.Periods - 1 + ahead, 1);

    private DemandOutlook Outlook(int periods)
    {
        var coming = Enumerable.Range(1, periods);
        return new DemandOutlook(
            stores,
            [.. coming.Select(model.SeasonAhead)],
            [.. coming.Select(PeakAt).Select(model.Widening)],
            varianceRatio);
    }

    private Network NetworkWith(double[] means, double commonPeak)
    {
        var (demands, correlation) = DemandOutlook.Demands(stores, means, model.Widening(commonPeak), varianceRatio);
        return new Network(
            terms.Warehouse,
            demands.Select((demand, store) => new Store(model.Demand.StoreIds[store], storeTerms[store], demand)),
            terms.CostBasis,
            correlation,
            terms.LostSales);
    }
}
