using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Notifications;

/// <summary>What subscribers are told, with the way that its causes took through the services.</summary>
/// <param name="EventId">The same if it is announced again.</param>
/// <param name="Subject">Null for a rejected event that names none.</param>
/// <param name="Fields">The public fields that only its type has.</param>
internal sealed record Notification(
    string EventId,
    string Type,
    Subject? Subject,
    DateTimeOffset Time,
    string TraceId,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<WorkStep> Steps,
    JsonObject Fields)
{
    /// <summary>In place of a subject, for a purchase order. It is <c>-</c> for the products that name none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Supplier { get; init; }

    /// <summary>The end of a round. If a repeated delivery ends it in another way too, that is another notification.</summary>
    public static Notification Of(Round round, string type, JsonObject fields)
    {
        var (subject, time) = (round.Subject, round.Steps[^1].EndedAt);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{type} {round.Number} {time.UtcTicks} {subject.Id}"));
        return new Notification(new Guid(hash.AsSpan(0, 16)).ToString(), type, subject, time, round.Causes[^1].TraceId, round.Causes, round.Steps, fields);
    }
}

/// <summary>A notification at its place in the feed. Places count from 1, without gaps.</summary>
[StoredIn("gateway.feed")]
internal sealed record FeedEntry(long Sequence, Notification Notification)
{
    /// <summary>The notification as subscribers get it.</summary>
    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["eventId"] = Notification.EventId,
            ["type"] = Notification.Type,
            ["sequence"] = Sequence,
            ["time"] = Notification.Time,
            ["causedBy"] = new JsonArray([.. Notification.Causes.Select(cause => (JsonNode)cause.EventId)]),
            ["traceId"] = Notification.TraceId,
        };
        if (Notification.Subject is { } subject)
            json[subject.KindName] = subject.Id;
        return json.With(Notification.Fields);
    }
}
