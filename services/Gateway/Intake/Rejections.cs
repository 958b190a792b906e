using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Intake;

/// <summary>Keeps refused events with their originals, and tries them again on request.</summary>
internal sealed partial class Rejections(
    Documents<Rejection> rejections, Documents<RejectedBody> bodies, EventIntake intake, Arrivals arrivals, GatewayMetrics metrics, ILogger<Rejections> log)
{
    /// <summary>Several times the largest event that can be accepted, and within a MongoDB document.</summary>
    public const int BytesKept = 8 << 20;

    /// <summary>A publisher on RabbitMQ gets no reply, so its rejection is also announced.</summary>
    public async Task<Rejection> KeepAsync(
        EventKind kind,
        EventRoute route,
        ReadOnlyMemory<byte> body,
        DateTimeOffset receivedAt,
        string reason,
        CancellationToken cancellation)
    {
        var rejection = new Rejection(
            Guid.CreateVersion7(receivedAt).ToString(),
            kind.About(),
            route,
            EventReader.TryReadId(body, new Subject(kind.About(), "").KindName),
            EventReader.TryReadId(body, "eventId"),
            reason,
            receivedAt,
            Telemetry.CurrentTraceId,
            body.Length)
        {
            Event = kind,
        };
        await bodies.InsertAsync(rejection.Id, new(new RejectedBody(body[..Math.Min(body.Length, BytesKept)].ToArray())), cancellation);
        await rejections.InsertAsync(rejection.Id, new(rejection, route == EventRoute.RabbitMq ? [new EventRejected(rejection)] : []), cancellation);
        metrics.Rejected.Add(1, KeyValuePair.Create<string, object?>("route", route.ToString()));
        LogRejected(rejection.EventId, route, rejection.Id);
        return rejection;
    }

    /// <summary>Newest first.</summary>
    /// <param name="before">The id of the last rejection on the page before.</param>
    public Task<IReadOnlyList<Rejection>> ListAsync(string? before, int limit, CancellationToken cancellation) =>
        rejections.RangeAsync(before is null ? KeyRange.All.Reversed() : KeyRange.All.Reversed().Past(before), limit, cancellation);

    public async Task<byte[]?> OriginalAsync(string id, CancellationToken cancellation) => (await bodies.GetAsync(id, cancellation))?.Original;

    /// <summary>Takes the original in again, at the time of its first arrival, so that it overrules no correction sent since.</summary>
    /// <returns>Null if there is no such rejection.</returns>
    public async Task<IntakeResult?> RetryAsync(string id, CancellationToken cancellation)
    {
        if (await rejections.GetAsync(id, cancellation) is not { } rejection || await OriginalAsync(id, cancellation) is not { } original)
            return null;
        var result = await intake.TakeAsync(
            rejection.Event!.Value, original, arrivals.Now(), cancellation, firstArrival: rejection.ReceivedAt);
        await rejections.UpdateAsync(id, current => new(result switch
        {
            Refused refused => current! with { Reason = refused.Reason },
            _ => current! with { AcceptedAt = current.AcceptedAt ?? arrivals.Now() },
        }), cancellation);
        return result;
    }

    [LoggerMessage(LogLevel.Warning, "Event {EventId} from {Route} was refused, and is kept as rejection {Rejection}")]
    private partial void LogRejected(string? eventId, EventRoute route, string rejection);
}
