using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Notifications;

/// <summary>The way from some events to the notification that names them, timed for a waterfall.</summary>
/// <param name="Sequence">The notification's place in the feed.</param>
/// <param name="Causes">Each with its time of arrival.</param>
/// <param name="Steps">In order. The time between two was spent waiting. Empty for a rejection.</param>
internal sealed record Journey(
    long Sequence,
    string Type,
    Subject? Subject,
    long? Version,
    string? Reason,
    DateTimeOffset Time,
    string TraceId,
    IReadOnlyList<Cause> Causes,
    IReadOnlyList<WorkStep> Steps)
{
    /// <summary>Of a purchase order, which has no subject.</summary>
    public string? Supplier { get; init; }

    public static Journey Of(FeedEntry entry)
    {
        var (sequence, told) = entry;
        var reason = told.Fields["reason"] ?? told.Fields["advice"];
        var version = (long?)told.Fields["version"];
        return new Journey(
            sequence, told.Type, told.Subject, version, (string?)reason, told.Time, told.TraceId, told.Causes, told.Steps)
        {
            Supplier = told.Supplier,
        };
    }
}
