using System.Text.Json.Nodes;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Files.Seasons;
using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Api;

internal static class SeasonRoutes
{
    public static void MapSeasonRoutes(this IEndpointRouteBuilder seasons)
    {
        seasons.MapGet("", (SeasonCatalog catalog, CancellationToken cancellation) => catalog.AllAsync(cancellation).Select(season => season.Id).ToListAsync(cancellation))
            .WithSummary("The ids of all seasons.");

        seasons.MapPut("/{id}", async (string id, HttpRequest request, SeasonCatalog catalog, CancellationToken cancellation) =>
                Defined.Answer(id, (await catalog.DefineAsync(id, await request.ReadJsonAsync(SeasonJson.Read), cancellation)).Revision))
            .WithSummary("Define a season, with \"ordered\" once the first order is placed. It keeps its signals.")
            .Reads<SeasonShape>()
            .Produces<Defined>(StatusCodes.Status202Accepted);

        var season = seasons.MapGroup("/{id}").ProducesProblem(StatusCodes.Status404NotFound);
        season.MapGet("", async (string id, SeasonCatalog catalog, CancellationToken cancellation) =>
                await catalog.DefinitionAsync(id, cancellation) is { } definition
                    ? Results.Ok(Describe(definition, await catalog.PlanAsync(id, cancellation)))
                    : Problems.NotFound("season", id))
            .WithSummary("A season with its first order and, after a signal, its second.")
            .Produces<SeasonStateShape>();

        season.MapGet("/signals", async (string id, SeasonCatalog catalog, CancellationToken cancellation) =>
                await catalog.DefinitionAsync(id, cancellation) is null ? Problems.NotFound("season", id) : Results.Ok(await catalog.SignalsAsync(id, cancellation)))
            .WithSummary("A season's signals, oldest first.")
            .Produces<IReadOnlyList<ReportedSignalShape>>();
    }

    private static JsonObject Describe(SeasonDefinition definition, SeasonPlan? plan)
    {
        var orders = plan?.Orders;
        var first = orders is null ? null : SeasonResultJson.Write(orders.First, orders.Second is null ? plan!.Outcome : null);
        var second = orders?.Second is null ? null : SeasonResultJson.Write(orders.Second, plan!.Outcome);
        var json = new JsonObject { ["season"] = definition.Id, ["version"] = plan?.Version ?? 0, ["signals"] = orders?.Signals ?? 0, ["problem"] = plan?.Problem };

        // The figures to act on stand at the top, as they do in a notification.
        foreach (var name in (string[])["firstOrder", "finalQuantity", "buy", "return", "expectedProfit"])
        {
            if ((second?[name] ?? first?[name]) is { } figure)
                json[name] = figure.DeepClone();
        }
        (json["definition"], json["firstOrderPlan"], json["secondOrderPlan"]) = (SeasonJson.Write(definition.Season), first, second);
        return json;
    }
}
