using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Turns sales into the demand that a policy is planned for. Both entries are pure functions, safe on any thread.</summary>
public static class Forecaster
{
    /// <summary>Forecasts one product from its own sales and from what was learned across products.</summary>
    /// <param name="history">
    /// Gives the calendar. Of its products, only those that this one is said to be like are read.
    /// </param>
    /// <param name="terms">Terms for each of the product's stores.</param>
    /// <param name="patterns">
    /// From <see cref="SalesPatterns.Learn(SalesHistory)"/>, on this calendar or an earlier or longer one.
    /// </param>
    /// <param name="completePeriods">
    /// How many of the first periods every open store has had its chance to report; by default, all. Silence after them closes no store.
    /// </param>
    /// <returns>A network, or the reason why there is none.</returns>
    public static Forecast Fit(SalesHistory history, ProductSales product, ProductTerms terms, SalesPatterns patterns, int? completePeriods = null)
    {
        try
        {
            var calendar = new SalesCalendar(history);
            var demand = ProductDemand.From(product, calendar, patterns.Options, completePeriods);
            if (demand.NoForecastReason is { } reason)
                return Forecast.None(reason);
            var baseline = new Baseline(new ProductDrivers(demand, calendar, patterns.Options), history, calendar, patterns);
            return new ProductFit(baseline, calendar, terms, patterns).ToForecast();
        }
        catch (InvalidInputException fault)
        {
            return Forecast.None(fault.Message);
        }
    }

    /// <summary>
    /// As <see cref="Fit"/>, for <see cref="Forecast.Path"/> alone. Its network has stand-in terms, and is not for planning.
    /// </summary>
    public static Forecast Predict(SalesHistory history, ProductSales product, SalesPatterns patterns)
    {
        var standIn = new LocationTerms(LeadTime: 0, OrderCost: 0, HoldingCost: 1, BackorderCost: 1);
        var terms = new ProductTerms(
            LocationTerms.NoWarehouse, product.Stores.ToDictionary(store => store.Id, _ => standIn));
        return Fit(history, product, terms, patterns);
    }

    /// <summary>
    /// Keeps a network's demand until sales show a lasting change of level, and then follows them.
    /// While they show none, the forecast's network is <paramref name="prior"/> itself.
    /// </summary>
    /// <param name="since">
    /// All sales since the prior was stated, oldest first and on one calendar, with NaN for a period that was not reported.
    /// A store may be missing; one that the prior does not have is ignored.
    /// </param>
    public static Forecast Follow(Network prior, ProductSales since)
    {
        try
        {
            return Forecast.Restore(PriorUpdate.Apply(prior, since), outlook: null);
        }
        catch (InvalidInputException fault)
        {
            return Forecast.None(fault.Message);
        }
    }
}
