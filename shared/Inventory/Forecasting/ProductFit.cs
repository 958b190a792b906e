using SupplyChain.Inventory.Demand;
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
    private readonly double[] dispersions;
    private readonly double[] largestSales;
    private readonly double varianceRatio;

    public ProductFit(ProductDemand demand, SalesCalendar calendar, ProductTerms terms, SalesPatterns patterns)
    {
        this.terms = terms;
        storeTerms = [.. demand.StoreIds.Select(id => TermsOf(id, terms))];
        model = new ProductModel(demand, calendar, patterns);
        covered = [.. storeTerms.Select(store => terms.Warehouse.LeadTime + store.LeadTime + 1)];
        // One variance has to serve the warehouse's order and the store's, which reaches less far, so it is measured halfway between.
        dispersions = Spread.Dispersions(model, [.. covered.Select(periods => Measurable(periods - terms.Warehouse.LeadTime / 2))], patterns);
        largestSales = [.. demand.Stores.Select(store => store.Where(units => units >= 0).DefaultIfEmpty().Max())];
        varianceRatio = StoreCorrelation.VarianceRatio(model, Measurable(covered.Max()));

        int Measurable(int horizon) => Math.Clamp(Math.Min(horizon, demand.Periods / 3), 1, LongestErrorHorizon);
    }

    public static LocationTerms TermsOf(string store, ProductTerms terms) =>
        terms.Stores.GetValueOrDefault(store) ?? throw new InvalidInputException($"store \"{store}\"", "has no lead time and costs.");

    public Forecast ToForecast()
    {
        var path = Enumerable.Range(1, covered.Max()).Select(model.Means).ToArray();
        double Mean(int store, int periods) => path.Take(periods).Average(means => means[store]);

        // One mean has to serve the warehouse's order and the store's, which reaches less far. The higher keeps shelves full through a peak.
        var network = NetworkWith(
            [.. covered.Select((periods, store) => Math.Max(Mean(store, periods), Mean(store, storeTerms[store].LeadTime + 1)))],
            model.CommonPeak(model.Demand.Periods, covered.Max()));
        return new Forecast(network, ahead => NetworkWith(model.Means(ahead), model.CommonPeak(model.Demand.Periods - 1 + ahead, 1)), model.Demand.Notes);
    }

    private Network NetworkWith(double[] means, double commonPeak)
    {
        var widening = model.Widening(commonPeak);
        DemandDistribution[] demands = [.. means.Select((mean, store) => DemandShape.For(mean, Spread.Variance(mean, widening * dispersions[store], largestSales[store])))];
        return new Network(
            terms.Warehouse,
            demands.Select((demand, store) => new Store(model.Demand.StoreIds[store], storeTerms[store], demand)),
            terms.CostBasis,
            StoreCorrelation.Matching(demands, varianceRatio),
            terms.LostSales);
    }
}
