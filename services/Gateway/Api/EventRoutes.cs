using SupplyChain.Gateway.Intake;

namespace SupplyChain.Gateway.Api;

internal static class EventRoutes
{
    public static void MapEventRoutes(this IEndpointRouteBuilder api)
    {
        api.MapPublish(EventKind.DemandUpdate, "the totals of periods").Reads<DemandUpdateShape>();
        api.MapPublish(EventKind.Sales, "single sales, which add up").Reads<SalesShape>();
        api.MapPublish(EventKind.StockUpdate, "stock and open orders").Reads<StockUpdateShape>();
        api.MapPublish(EventKind.DriverUpdate, "prices, promotions and other drivers").Reads<DriverUpdateShape>();
        api.MapPublish(EventKind.SeasonSignal, "a signal").Reads<SeasonSignalShape>();

        api.MapGet("/rejections", (Rejections rejections, CancellationToken cancellation, string? before, int limit = 100) =>
                rejections.ListAsync(before, Requests.PageSize(limit), cancellation))
            .WithSummary("Refused events, newest first.");

        api.MapGet("/rejections/{id}/original", async (string id, Rejections rejections, CancellationToken cancellation) =>
                await rejections.OriginalAsync(id, cancellation) is { } original
                    ? Results.Bytes(original, "application/octet-stream")
                    : Problems.NotFound("rejection", id))
            .WithSummary("A refused event, byte for byte.")
            .Produces<Stream>(contentType: "application/octet-stream");

        api.MapPost("/rejections/{id}/retry", async (string id, Rejections rejections, CancellationToken cancellation) =>
                await rejections.RetryAsync(id, cancellation) is { } result ? Answer(result, id) : Problems.NotFound("rejection", id))
            .WithSummary("Take a refused event in again, for instance once its product is defined.")
            .ProducesIntakeResult();
    }

    private static RouteHandlerBuilder MapPublish(this IEndpointRouteBuilder api, EventKind kind, string what) =>
        api.MapPost($"/{kind.Channel()}", async (
            HttpRequest request, EventIntake intake, Rejections rejections, Arrivals arrivals, CancellationToken cancellation) =>
        {
            var body = await request.ReadBodyAsync(GatewayLimits.EventBytes);
            var receivedAt = arrivals.Now();
            var result = await intake.TakeAsync(kind, body, receivedAt, cancellation);
            var rejection = result is Refused refused ? await rejections.KeepAsync(kind, EventRoute.Http, body, receivedAt, refused.Reason, cancellation) : null;
            return Answer(result, rejection?.Id);
        }).ProducesIntakeResult().WithSummary($"Publish {what}. Answers once the event is durable.");

    private static RouteHandlerBuilder ProducesIntakeResult(this RouteHandlerBuilder route) => route
        .Produces<EventReceipt>(StatusCodes.Status202Accepted)
        .ProducesProblem(StatusCodes.Status409Conflict)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    private static IResult Answer(IntakeResult result, string? rejection) => result switch
    {
        Accepted(var cause, var duplicate, var warnings) =>
            Results.Accepted(value: new EventReceipt(cause.EventId, duplicate, cause.TraceId, warnings)),
        Refused(var status, var reason) => Results.Problem(reason, statusCode: status, extensions: [new("rejection", rejection)]),
        _ => throw new ArgumentOutOfRangeException(nameof(result)),
    };

    /// <param name="Duplicate">Whether it had been taken in before, in the trace that is named.</param>
    internal sealed record EventReceipt(string EventId, bool Duplicate, string TraceId, IReadOnlyList<string> Warnings);
}
