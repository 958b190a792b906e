using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>A product's forecast, what its fit found, and what the planner has said of it.</summary>
/// <param name="Fitted">False for a product from a network, which takes no drivers and no word from the planner.</param>
/// <param name="Periods">The coming ones.</param>
/// <param name="Reason">Why there are none.</param>
internal sealed record ForecastView(
    string Product,
    bool Fitted,
    IReadOnlyList<string> Periods,
    IReadOnlyList<StoreForecast> Stores,
    IReadOnlyList<DriverEffect> Effects,
    IReadOnlyList<AdjustmentView> Adjustments,
    IReadOnlyList<Outlier> Outliers,
    IReadOnlyList<OutlierRuling> Rulings,
    IReadOnlyList<SalesStop> Stops,
    IReadOnlyList<LifeCycle> LifeCycles,
    IReadOnlyList<string> Notes,
    string? Reason)
{
    private const int MostPeriods = 366, MostValues = 100_000;

    /// <param name="store">The only one whose periods are wanted.</param>
    public static async Task<ForecastView> GetAsync(
        string id,
        string? store,
        ProductQueries queries,
        int periods = Forecasts.PeriodsAhead,
        CancellationToken cancellation = default)
    {
        var current = await queries.RequireForecastAsync(id, cancellation);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        InputChecks.CheckStore(definition, store, "store");
        var stores = current.Network?.Stores.Select(each => each.Id).Where(each => each == (store ?? each)).ToList() ?? [];
        var most = Math.Clamp(MostValues / Math.Max(1, stores.Count), Forecasts.PeriodsAhead, MostPeriods);
        if (periods < 0 || periods > most)
            throw new InvalidInputException("periods", $"must be from 0 to {most} here, but is {periods}.");

        var (inputs, details) = (definition.Inputs, current.Details);
        return new ForecastView(
            id,
            Fitted: definition.Network is null,
            [.. current.NamesAhead(current.Network is null ? 0 : periods)],
            stores.ConvertAll(each => StoreForecast.Of(each, current.PathAhead(each, periods))),
            details.Effects,
            AdjustmentView.Of(inputs, current),
            details.Outliers,
            inputs.Outliers,
            details.Stops,
            inputs.Lives,
            current.Notes,
            current.Reason);
    }
}

/// <summary>Each list has a figure for each period, as in <see cref="ForecastPeriod"/>.</summary>
internal sealed record StoreForecast(
    string Id,
    IEnumerable<double> Mean,
    IEnumerable<double> Median,
    IEnumerable<double> Low,
    IEnumerable<double> High,
    IEnumerable<double> Baseline,
    IEnumerable<double> Promotions,
    IEnumerable<double> Adjustments)
{
    public static StoreForecast Of(string store, IReadOnlyList<ForecastPeriod> path) => new(
        store,
        path.Select(period => period.Mean),
        path.Select(period => period.Median),
        path.Select(period => period.Low),
        path.Select(period => period.High),
        path.Select(period => period.Baseline),
        path.Select(period => period.Promotions),
        path.Select(period => period.Adjustments));
}
