using System.Text;
using System.Text.Json.Nodes;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Intake;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

internal sealed class AnnounceRejection(Rejections rejections, Announcer announcer) : IHandler<EventRejected>
{
    /// <summary>A larger original is not sent to every subscriber. It can be fetched by the rejection's id.</summary>
    private const int LargestQuoted = 16 << 10;

    public async Task HandleAsync(EventRejected message, CancellationToken cancellation)
    {
        var rejection = message.Rejection;
        var fields = new JsonObject { ["reason"] = rejection.Reason, ["rejection"] = rejection.Id };
        if (rejection.Bytes <= LargestQuoted && await rejections.OriginalAsync(rejection.Id, cancellation) is { } original)
            fields["original"] = Encoding.UTF8.GetString(original);

        var notification = new Notification(
            rejection.Id,
            NotificationTypes.UpdateRejected,
            rejection.SubjectId is null ? null : new Subject(rejection.Kind, rejection.SubjectId),
            rejection.ReceivedAt,
            rejection.TraceId,
            rejection.EventId is null ? [] : [new Cause(rejection.EventId, rejection.ReceivedAt, rejection.TraceId)],
            [],
            fields);
        await announcer.AnnounceAsync(notification, cancellation);
    }
}
