using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Gateway.Pages.Seasons;

internal static class SeasonViews
{
    public static async Task<IResult> ListAsync(SeasonCatalog catalog, CancellationToken cancellation) => Results.Ok(await catalog.AllAsync(cancellation)
        .Select(async (season, _, token) => Row.Of(season.Id, await catalog.PlanAsync(season.Id, token)))
        .ToListAsync(cancellation));

    /// <summary>A season with its plan, its signals and, once there is a second order, the map of the nine regions.</summary>
    public static async Task<IResult> GetAsync(string id, SeasonCatalog catalog, CancellationToken cancellation)
    {
        if (await catalog.DefinitionAsync(id, cancellation) is not { } definition)
            return Problems.NotFound("season", id);
        var plan = await catalog.PlanAsync(id, cancellation);
        var orders = plan?.Orders;
        return Results.Ok(new
        {
            Definition = definition.Season,
            Signals = await catalog.SignalsAsync(id, cancellation),
            plan?.UpdatedAt,
            plan?.Problem,
            orders?.First,
            orders?.Second,
            plan?.Outcome,
            Map = orders?.Second is { } second ? RegionMap.Of(orders.Season, second) : null,
        });
    }

    private sealed record Row(string Season, string? Advice, double? ExpectedProfit, int Signals, DateTimeOffset? UpdatedAt, string? Problem)
    {
        public static Row Of(string id, SeasonPlan? plan)
        {
            var (first, second) = (plan?.Orders?.First, plan?.Orders?.Second);
            return new Row(id, second?.Advice ?? first?.Advice, second?.ExpectedProfit ?? first?.ExpectedProfit, plan?.Orders?.Signals ?? 0, plan?.UpdatedAt, plan?.Problem);
        }
    }
}
