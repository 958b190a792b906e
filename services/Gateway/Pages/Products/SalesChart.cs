using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Past sales and the forecast, of one store or of all together.</summary>
/// <param name="Periods">Those of <paramref name="Units"/>, and then those of <paramref name="Forecast"/>.</param>
internal sealed record SalesChart(IReadOnlyList<string> Periods, IReadOnlyList<double?> Units, IReadOnlyList<ForecastPeriod> Forecast)
{
    private const int PeriodsAhead = 13;

    public static async Task<SalesChart> GetAsync(string id, string? store, ProductQueries queries, CancellationToken cancellation)
    {
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var history = await queries.HistoryAsync(definition, cancellation);
        var (past, forecast) = (history.Periods, definition.ForecastFrom(history).Path(PeriodsAhead, store));
        var calendar = PeriodCalendar.Of(past, history.PeriodsPerYear);
        return new SalesChart(
            [.. past, .. forecast.Select(period => calendar?.NameOf(past.Count - 1 + period.PeriodsAhead) ?? $"+{period.PeriodsAhead}")],
            Totals.ByPeriod(history.Products[0].Stores.Where(each => store is null || each.Id == store), past.Count),
            forecast);
    }
}
