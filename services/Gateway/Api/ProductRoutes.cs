using SupplyChain.Contracts.History;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Api;

internal static class ProductRoutes
{
    public static void MapProductRoutes(this IEndpointRouteBuilder products)
    {
        products.MapGet("", ListAsync).WithSummary("Search and sort the products.");
        products.MapPut("/{id}", DefineAsync).WithSummary("Define a product by a network. Its demand is the forecast until sales say otherwise.")
            .Reads<NetworkShape>().Produces<Defined>(StatusCodes.Status202Accepted);

        var product = products.MapGroup("/{id}").ProducesProblem(StatusCodes.Status404NotFound);
        product.MapPut("/options", ChooseAsync).WithSummary("Choose how a product is planned.").Reads<OptionsShape>().Produces<Defined>(StatusCodes.Status202Accepted);
        product.MapGet("", DescribeAsync).WithSummary("A product as it was defined, and its network on the latest forecast.").Produces<ProductShape>();
        product.MapGet("/policy", PolicyAsync).WithSummary("The policy in force, priced on the latest forecast.").Produces<ResultShape>();
        product.MapGet("/versions", VersionsAsync).WithSummary("Every published policy with its causes, newest first.").Produces<IReadOnlyList<VersionShape>>();
        product.MapGet("/sales", SalesAsync).WithSummary("The sales that the forecast is made from, and the periods ahead.").Produces<SalesTable>();
        product.MapTermsRoutes();
        product.MapForecastRoutes();
    }

    private static async Task<ProductList> ListAsync(
        ProductQueries queries, string? search, string sort = "product", int offset = 0, int limit = 100, CancellationToken cancellation = default) => ProductList.Of(
        await queries.RowsAsync(cancellation).ToListAsync(cancellation), search, sort, (int)Requests.NotNegative(offset, "offset"), Requests.PageSize(limit));

    private static async Task<IResult> DefineAsync(string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation) =>
        Defined.Answer(id, (await catalog.DefineAsync(id, await request.ReadJsonAsync(NetworkJson.Read), cancellation)).Revision);

    private static async Task<IResult> ChooseAsync(string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation) =>
        await Defined.AnswerAsync(id, catalog.ChooseAsync(id, await request.ReadJsonAsync(ChoicesJson.Read), cancellation));

    private static async Task<IResult> DescribeAsync(string id, ProductQueries queries, CancellationToken cancellation)
    {
        if (await queries.RowAsync(id, cancellation) is not { } row || await queries.DefinitionAsync(id, cancellation) is not { } definition)
            return Problems.NotFound("product", id);
        var forecast = (await queries.PolicyAsync(id, cancellation))?.Forecast;
        return Results.Ok(new
        {
            Summary = row,
            Options = definition.Choices,
            Defined = definition.Network is null ? null : definition.SuppliedBy(null).Network,
            Network = forecast?.Network.WithOwnTerms(),
            Notes = forecast?.Notes ?? [],
        });
    }

    private static async Task<IResult> PolicyAsync(string id, ProductQueries queries, CancellationToken cancellation)
    {
        if (await queries.PolicyAsync(id, cancellation) is { } decision)
            return Results.Ok(decision.ToResultJson());
        return await queries.RowAsync(id, cancellation) is { } row
            ? Results.Problem($"Product \"{id}\" has no policy yet. {row.Problem ?? "It is being planned."}", statusCode: StatusCodes.Status404NotFound)
            : Problems.NotFound("product", id);
    }

    private static async Task<IResult> VersionsAsync(string id, ProductQueries queries, long? before, int limit = 20, CancellationToken cancellation = default)
    {
        if (await queries.RowAsync(id, cancellation) is null)
            return Problems.NotFound("product", id);
        return Results.Ok((await queries.VersionsAsync(id, before, Requests.PageSize(limit, most: 100), cancellation)).Select(decision => new
        {
            decision.Version,
            Time = decision.Round.EndedAt(),
            decision.Reason,
            CausedBy = decision.Round.Causes.Select(cause => cause.EventId),
            decision.Round.Causes[^1].TraceId,
            Network = decision.Forecast.Network.WithOwnTerms(),
            Result = decision.ToResultJson(),
        }));
    }

    private static async Task<IResult> SalesAsync(string id, ProductQueries queries, CancellationToken cancellation) =>
        await queries.ForecastAsync(id, cancellation) is { } current
            ? Results.Ok(new SalesTable(current.Sales.Periods, current.Sales.Stores, current.PathAhead(), current.Findings))
            : Problems.NotFound("product", id);

    /// <param name="Forecast">Of all stores together.</param>
    internal sealed record SalesTable(
        IReadOnlyList<string> Periods,
        IReadOnlyList<StoreSeries> Stores,
        IReadOnlyList<ForecastPeriod> Forecast,
        IReadOnlyList<Finding> Warnings);
}
