using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Past sales and the forecast, of one store or of all together.</summary>
/// <param name="Periods">Those of <paramref name="Units"/>, and then those of <paramref name="Forecast"/>.</param>
internal sealed record SalesChart(IReadOnlyList<string> Periods, IReadOnlyList<double?> Units, IReadOnlyList<ForecastPeriod> Forecast)
{
    public static async Task<IResult> GetAsync(
        string id, string? store, ProductQueries queries, CancellationToken cancellation)
    {
        if (await queries.ForecastAsync(id, cancellation) is not { } current)
            return Problems.NotFound("product", id);

        var (past, forecast) = (current.Sales.Periods, current.PathAhead(store));
        var last = past.Count > 0 ? current.Calendar?.IndexOf(past[^1]) : null;
        var coming = forecast.Select(
            period =>
                last is { } index ? current.Calendar!.NameOf(index + period.PeriodsAhead) : $"+{period.PeriodsAhead}");
        var shown = current.Sales.Stores.Where(each => store is null || each.Id == store).Select(each => each.ToSales());
        return Results.Ok(new SalesChart([.. past, .. coming], Totals.ByPeriod(shown, past.Count), forecast));
    }
}
