using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Notifications;

namespace SupplyChain.Gateway.Api;

internal static class NotificationRoutes
{
    public static void MapNotificationRoutes(this IEndpointRouteBuilder api)
    {
        api.MapGet("/notifications", SubscribeAsync)
            .WithSummary("Server-sent events from now on, or from after Last-Event-ID. With \"after\", a JSON page.")
            .Produces<NotificationPageShape>(StatusCodes.Status200OK, "application/json", EventStream.ContentType);

        api.MapGet("/activity", async (Feed feed, CancellationToken cancellation, long? before, int limit = 50) =>
                (await feed.BeforeAsync(Requests.NotNegative(before ?? long.MaxValue, "before"), Requests.PageSize(limit), cancellation)).Select(Journey.Of))
            .WithSummary("The latest notifications, each with the timed steps that led to it.");

        foreach (var (path, kind) in ((string, SubjectKind)[])[("products", SubjectKind.Product), ("seasons", SubjectKind.Season)])
        {
            api.MapGet($"/{path}/{{id}}/events/{{eventId}}", (string id, string eventId, EventIntake intake, Feed feed, CancellationToken cancellation) =>
                    FollowAsync(new Subject(kind, id), eventId, intake, feed, cancellation))
                .WithSummary("When an event was taken in and, once a notification has named it, its way through the services.")
                .Produces<EventProgress>()
                .ProducesProblem(StatusCodes.Status404NotFound);
        }
    }

    private static async Task<IResult> SubscribeAsync(
        HttpRequest request, Feed feed, [FromHeader(Name = "Last-Event-ID")] long? lastEventId, long? after, int limit = 100, CancellationToken cancellation = default)
    {
        if (after is null || request.Headers.Accept.ToString().Contains(EventStream.ContentType, StringComparison.Ordinal))
            return new EventStream(feed, Requests.NotNegative(lastEventId ?? after ?? await feed.LastSequenceAsync(cancellation), "Last-Event-ID"));

        var page = await feed.AfterAsync(Requests.NotNegative(after.Value, "after"), Requests.PageSize(limit), cancellation);
        return Results.Ok(new JsonObject
        {
            ["notifications"] = new JsonArray([.. page.Select(entry => entry.ToJson())]),
            ["next"] = page is [.., var last] ? last.Sequence : after,
        });
    }

    private static async Task<IResult> FollowAsync(Subject subject, string eventId, EventIntake intake, Feed feed, CancellationToken cancellation)
    {
        if (await intake.ReceiptAsync(subject, eventId, cancellation) is not { } cause)
            return Problems.NotFound($"event of {subject.KindName} \"{subject.Id}\" with the id", eventId);
        var entry = await feed.NamingAsync(subject, cause, cancellation);
        return Results.Ok(new EventProgress(cause.EventId, cause.ReceivedAt, cause.TraceId, entry is null ? null : Journey.Of(entry)));
    }

    /// <param name="Journey">Null while the event is waiting or being worked through.</param>
    internal sealed record EventProgress(string EventId, DateTimeOffset ReceivedAt, string TraceId, Journey? Journey);
}
