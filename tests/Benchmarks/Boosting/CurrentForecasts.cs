using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>The product's own forecast, as it stood at each origin.</summary>
internal sealed record CurrentForecasts(ForecastTable Means, ForecastTable Variances)
{
    /// <summary>The processor time of the last origin's forecasts.</summary>
    public double Seconds { get; private set; }

    public static CurrentForecasts Of(SalesHistory history, Series[] series, int firstOrigin)
    {
        var periods = history.Periods.Count;
        var forecasts = new CurrentForecasts(new(periods, series.Length), new(periods, series.Length));
        var places = series.Index().ToDictionary(each => (each.Item.Product.Id, each.Item.Store), each => each.Index);
        for (var origin = firstOrigin; origin <= forecasts.Means.LastOrigin; origin++)
        {
            var before = Environment.CpuUsage.TotalTime;
            var known = history.Before(origin);
            var patterns = SalesPatterns.Learn(known);
            foreach (var product in known.Products)
            {
                var forecast = Forecaster.Fit(known, product, TermsOf(product), patterns);
                if (forecast.HasNetwork)
                    forecasts.Add(forecast, origin, store => places[(product.Id, store)]);
            }
            forecasts.Seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        }
        return forecasts;
    }

    /// <summary>
    /// The one spread rule: the forecast's own variance, moved to another mean as variance grows with volume.
    /// </summary>
    public double Variance(int origin, int series, int ahead, double mean)
    {
        const double Power = 1.5;
        var ownMean = Means.At(origin, series)[ahead];
        return ownMean > 0 ? Variances.At(origin, series)[ahead] * Math.Pow(mean / ownMean, Power) : mean;
    }

    private void Add(Forecast forecast, int origin, Func<string, int> placeOf)
    {
        for (var ahead = 0; ahead < ForecastTable.Horizon; ahead++)
        {
            foreach (var store in forecast.NetworkAt(ahead + 1).Stores)
            {
                Means.At(origin, placeOf(store.Id))[ahead] = store.Demand.Mean;
                Variances.At(origin, placeOf(store.Id))[ahead] = store.Demand.Sd * store.Demand.Sd;
            }
        }
    }

    private static ProductTerms TermsOf(ProductSales product)
    {
        var terms = new LocationTerms(
            OrderingGame.LeadTime, OrderCost: 0, OrderingGame.HoldingCost, OrderingGame.LostSaleCost);
        return new ProductTerms(LocationTerms.NoWarehouse, product.Stores.ToDictionary(store => store.Id, _ => terms));
    }
}
