using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Forecasts;

/// <summary>What a product's forecast has to tell a planner, in sentences and as figures.</summary>
public sealed record ForecastNotes(string Product, IReadOnlyList<string> Notes, ForecastFindings Findings)
{
    public static ForecastNotes Of(string product, Forecast forecast) => new(product, forecast.Notes, forecast.Findings);
}

/// <summary>A product's coming demand in all its stores together, and in each.</summary>
public sealed record ProductForecast(
    ForecastNotes About,
    IReadOnlyList<ForecastPeriod> Total,
    IReadOnlyList<(string Id, IReadOnlyList<ForecastPeriod> Path)> Stores)
{
    public string Product => About.Product;

    /// <param name="forecast">It must have a network.</param>
    public static ProductForecast Of(string product, Forecast forecast, int periods) => new(
        ForecastNotes.Of(product, forecast),
        forecast.Path(periods),
        [.. forecast.Network!.Stores.Select(store => (store.Id, forecast.Path(periods, store.Id)))]);

    /// <summary>The figures of a period, by the names that files give them.</summary>
    internal static IReadOnlyList<(string Name, Func<ForecastPeriod, double> Of)> Figures { get; } =
    [
        ("mean", period => period.Mean), ("median", period => period.Median),
        ("low", period => period.Low), ("high", period => period.High),
        ("baseline", period => period.Baseline), ("promotions", period => period.Promotions),
        ("adjustments", period => period.Adjustments),
    ];
}
