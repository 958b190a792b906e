using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Past sales and the forecast, of one store or of all together.</summary>
/// <param name="Periods">Those of <paramref name="Units"/>, and then those of <paramref name="Forecast"/>.</param>
/// <param name="Promotions">How many of each past period's units were due to drivers. Empty without drivers.</param>
internal sealed record SalesChart(
    IReadOnlyList<string> Periods,
    IReadOnlyList<double?> Units,
    IReadOnlyList<double?> Promotions,
    IReadOnlyList<ForecastPeriod> Forecast)
{
    /// <summary>Enough to show a promotion that is planned some weeks ahead.</summary>
    private const int DaysAhead = 56;

    public static async Task<SalesChart> GetAsync(
        string id, string? store, ProductQueries queries, CancellationToken cancellation)
    {
        var current = await queries.RequireForecastAsync(id, cancellation);
        var ahead = current.Calendar is { Unit: PeriodUnit.Day, Stride: 1 } ? DaysAhead : Forecasts.PeriodsAhead;
        var (past, forecast) = (current.Sales.Periods, current.PathAhead(store, ahead));
        var shown = current.Sales.Stores.Where(each => store is null || each.Id == store).Select(each => each.ToSales());
        var units = Totals.ByPeriod(shown, past.Count);

        var lifts = (await queries.DriversAsync(id, cancellation))?.Lifts.FirstOrDefault(each => each.Store == store);
        var promotions = units.Zip(lifts?.Factors ?? [], (sold, lift) => lift > 0 ? sold - (sold / lift) : null);
        return new SalesChart([.. past, .. current.NamesAhead(forecast.Count)], units, [.. promotions], forecast);
    }
}
