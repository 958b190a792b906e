using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Intake;

/// <summary>A refused event, kept so that it can be tried again.</summary>
/// <param name="Id">Sorts by time.</param>
/// <param name="SubjectId">The product or season, if that much could be read. Likewise <paramref name="EventId"/>.</param>
/// <param name="Bytes">The size of the original.</param>
/// <param name="AcceptedAt">When a retry succeeded.</param>
[StoredIn("gateway.rejections")]
internal sealed record Rejection(
    string Id,
    SubjectKind Kind,
    EventRoute Route,
    string? SubjectId,
    string? EventId,
    string Reason,
    DateTimeOffset ReceivedAt,
    string TraceId,
    int Bytes,
    DateTimeOffset? AcceptedAt = null)
{
    /// <summary>Format version 1 had one kind of event for each kind of subject, and did not store it.</summary>
    public EventKind? Event
    {
        get => field ?? (Kind == SubjectKind.Season ? EventKind.SeasonSignal : EventKind.DemandUpdate);
        init;
    }
}

/// <summary>The bytes of a refused event, apart from it so that a list of rejections is light.</summary>
[StoredIn("gateway.rejected-bodies")]
internal sealed record RejectedBody(byte[] Original);

[SentTo("gateway.rejections")]
internal sealed record EventRejected(Rejection Rejection) : IMessage;

internal enum EventRoute
{
    Http,
    RabbitMq,
}
