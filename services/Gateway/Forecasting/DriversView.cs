using SupplyChain.Contracts.Drivers;
using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>A product's drivers as its forecast has them.</summary>
/// <param name="Past">How many of the periods lie within the sales. The others are planned.</param>
internal sealed record DriversView(IReadOnlyList<string> Periods, int Past, IReadOnlyList<DriverPath> Drivers)
{
    /// <param name="store">Leaves out the other stores' own values.</param>
    public static async Task<DriversView> GetAsync(
        string id, string? store, ProductQueries queries, CancellationToken cancellation)
    {
        var sales = (await queries.RequireForecastAsync(id, cancellation)).Sales;
        var (periods, paths) = (await queries.DriversAsync(id, cancellation))?.Drivers ?? DriverPaths.Empty;
        return new DriversView(
            periods,
            periods.Intersect(sales.Periods).Count(),
            [.. paths.Where(path => store is null || (path.Store ?? store) == store)]);
    }
}
