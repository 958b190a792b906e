using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Intake;

namespace SupplyChain.Gateway.Api;

internal static class EventRoutes
{
    public static void MapEventRoutes(this IEndpointRouteBuilder api)
    {
        api.MapPublish("/demand-updates", SubjectKind.Product).WithSummary("Publish sales. Answers once they are durable.").Reads<DemandUpdateShape>();
        api.MapPublish("/season-signals", SubjectKind.Season).WithSummary("Publish a signal. Answers once it is durable.").Reads<SeasonSignalShape>();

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

    private static RouteHandlerBuilder MapPublish(this IEndpointRouteBuilder api, string path, SubjectKind kind) =>
        api.MapPost(path, async (HttpRequest request, EventIntake intake, Rejections rejections, Arrivals arrivals, CancellationToken cancellation) =>
        {
            var body = await request.ReadBodyAsync(GatewayLimits.EventBytes);
            var receivedAt = arrivals.Now();
            var result = await intake.TakeAsync(kind, body, receivedAt, cancellation);
            var rejection = result is Refused refused ? await rejections.KeepAsync(kind, EventRoute.Http, body, receivedAt, refused.Reason, cancellation) : null;
            return Answer(result, rejection?.Id);
        }).ProducesIntakeResult();

    private static RouteHandlerBuilder ProducesIntakeResult(this RouteHandlerBuilder route) => route
        .Produces<EventReceipt>(StatusCodes.Status202Accepted)
        .ProducesProblem(StatusCodes.Status409Conflict)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    private static IResult Answer(IntakeResult result, string? rejection) => result switch
    {
        Accepted(var cause, var duplicate) => Results.Accepted(value: new EventReceipt(cause.EventId, duplicate, cause.TraceId)),
        Refused(var status, var reason) => Results.Problem(reason, statusCode: status, extensions: [new("rejection", rejection)]),
        _ => throw new ArgumentOutOfRangeException(nameof(result)),
    };

    /// <param name="Duplicate">Whether it had been taken in before, in the trace that is named.</param>
    internal sealed record EventReceipt(string EventId, bool Duplicate, string TraceId);
}
