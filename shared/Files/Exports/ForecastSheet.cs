using SupplyChain.Files.Forecasts;

namespace SupplyChain.Files.Exports;

/// <summary>
/// A row for each product, store and coming period. Edited, it can be read back as a planner's own forecast.
/// </summary>
public static class ForecastSheet
{
    /// <param name="periods">The names of the coming periods.</param>
    public static ExportSheet Of(IReadOnlyList<ProductForecast> products, IReadOnlyList<string> periods) => new(
        "Forecast",
        ["product", "store", "period", .. ProductForecast.Figures.Select(figure => figure.Name)],
        from product in products
        from store in product.Stores
        from period in store.Path
        select (SheetCell[])
        [
            product.Product, store.Id, periods[period.PeriodsAhead - 1],
            .. ProductForecast.Figures.Select(figure => (SheetCell)Math.Round(figure.Of(period), 3)),
        ]);
}
