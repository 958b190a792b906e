using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>A product's forecast, and the planner's word on it. The pages give the id in the query.</summary>
internal static class ForecastRoutes
{
    public static void MapForecastRoutes(this IEndpointRouteBuilder product)
    {
        product.MapGet("/forecast", ForecastView.GetAsync)
            .WithSummary("The forecast by store and period, with what the fit found.");
        product.MapGet("/drivers", DriversView.GetAsync)
            .WithSummary("The drivers on the product's calendar, past and planned.");
        product.MapGet("/adjustments", AdjustmentView.ListAsync).WithSummary("The adjustments, and how each has fared.");
        product.MapPost("/adjustments", AdjustAsync).Reads<NewAdjustmentShape>()
            .Changes<Adjusted>("Adjust the forecast of some periods.");
        product.MapDelete("/adjustments/{adjustment}", RemoveAdjustmentAsync).Changes<Defined>("Remove an adjustment.");
        product.MapPut("/life-cycle", SetLifeAsync).Reads<NewLifeCycleShape>()
            .Changes<Defined>("Set a launch, an end or a like. With a like, the product or its store may be new.");
        product.MapPut("/outliers", RuleAsync).Reads<RulingShape>().Changes<Defined>("Keep or drop a period's figure.");
        product.MapDelete("/outliers", RemoveRulingAsync).Changes<Defined>("Leave a period's figure to the forecast again.");
    }

    private static void Changes<TAnswer>(this RouteHandlerBuilder route, string summary) => route
        .WithSummary(summary)
        .Produces<TAnswer>(StatusCodes.Status202Accepted)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    private static async Task<IResult> AdjustAsync(
        string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation)
    {
        var adjustment = await request.ReadJsonAsync(InputsJson.ReadAdjustment);
        return await catalog.EditAsync(id, inputs => inputs.With([adjustment]), cancellation) is { Revision: var revision }
            ? Results.Accepted(value: new Adjusted(id, revision, Arrivals.DefinitionEventId(revision), adjustment.Id()))
            : Problems.NotFound("product", id);
    }

    private static async Task<IResult> RemoveAdjustmentAsync(
        string id, string adjustment, ProductCatalog catalog, ProductQueries queries, CancellationToken cancellation)
    {
        var known = await queries.RequireDefinitionAsync(id, cancellation);
        var edit = (ForecastInputs inputs) => inputs.WithoutAdjustment(adjustment);
        // Even where it is gone already, this completes a removal that a crash has cut short.
        var answer = await Defined.AnswerAsync(id, catalog.EditAsync(id, edit, cancellation));
        return known.Inputs.Adjustments.Any(each => each.Id() == adjustment)
            ? answer
            : Problems.NotFound("adjustment", adjustment);
    }

    private static async Task<IResult> SetLifeAsync(
        string id, HttpRequest request, LifeCycles lives, CancellationToken cancellation)
    {
        var life = await request.ReadJsonAsync(InputsJson.ReadLifeCycle);
        return await Defined.AnswerAsync(id, lives.SetAsync(id, life, cancellation));
    }

    private static async Task<IResult> RuleAsync(
        string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation)
    {
        var ruling = await request.ReadJsonAsync(InputsJson.ReadRuling);
        return await Defined.AnswerAsync(id, catalog.EditAsync(id, inputs => inputs.With(ruling), cancellation));
    }

    private static Task<IResult> RemoveRulingAsync(
        string id, string? store, string period, ProductCatalog catalog, CancellationToken cancellation) =>
        Defined.AnswerAsync(id, catalog.EditAsync(id, inputs => inputs.WithoutRuling(store, period), cancellation));

    private static Task<ProductDefinition?> EditAsync(
        this ProductCatalog catalog, string id, Func<ForecastInputs, ForecastInputs> edit, CancellationToken cancellation) =>
        catalog.ChangeAsync(id, known => known with { Inputs = edit(known.Inputs) }, cancellation);

    /// <summary>As <see cref="Defined"/>, with the id by which the adjustment is removed.</summary>
    internal sealed record Adjusted(string Id, long Revision, string EventId, string Adjustment);
}
