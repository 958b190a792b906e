using System.Diagnostics;
using System.Security.Cryptography;
using SupplyChain.Contracts;
using SupplyChain.Files.Drivers;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Intake;

/// <summary>
/// Takes in a queue's events so that their dates keep the queue's order, however often they are delivered.
/// An event is dated only once every earlier one about the same figure is stored, and after the date that it was
/// stored with. So a crash cannot leave a correction stored while its original has yet to get a date.
/// </summary>
internal sealed partial class QueueIntake(
    Arrivals arrivals,
    EventIntake intake,
    Rejections rejections,
    Documents<RefusedArrival> refusals,
    StoreRetry retry,
    ILogger<QueueIntake> log)
{
    /// <summary>Begins a subscription. After a failure it is over, and the rest must be delivered to a new one.</summary>
    /// <returns>What to call for each delivery, in their order. Its task ends when the event can be acknowledged.</returns>
    public Func<QueuedEvent, Task> Subscribe(EventKind kind, CancellationToken cancellation)
    {
        var turns = new Turns<Claim>();
        return delivery => turns.RunAsync(ClaimsOf(kind, delivery.Body), () =>
        {
            var now = arrivals.Now();
            return Task.Run(() => TakeAsync(kind, delivery, now, cancellation), cancellation);
        });
    }

    private List<Claim> ClaimsOf(EventKind kind, byte[] body)
    {
        try
        {
            var (incoming, counts) = EventReader.Read(kind, body, arrivals.Now());
            var figures = incoming.Observations.Select(seen => new Claim(incoming.Subject.Id, seen.Store, seen.Period))
                .Concat(counts.Select(count => new Claim(incoming.Subject.Id, count.Location, $"{count.AsOf.UtcTicks}")))
                .Concat(incoming.Drivers.Select(
                    value => new Claim(incoming.Subject.Id, DriverColumn.KeyOf(value.Driver), value.Period)));
            return [.. figures, new Claim(incoming.Subject.Id, incoming.Cause.EventId, Period: null)];
        }
        catch (Exception)
        {
            // It will fail in the same way in its turn, and be kept as a rejection.
            return [];
        }
    }

    private async Task TakeAsync(
        EventKind kind, QueuedEvent delivery, DateTimeOffset now, CancellationToken cancellation)
    {
        using var span = Telemetry.Continue(delivery.TraceParent, $"receive {kind.Channel()}", ActivityKind.Consumer);
        await retry.RunAsync(
            $"gateway.{kind.Channel()}", () => StoreAsync(kind, delivery, now, cancellation), cancellation);
    }

    private async Task StoreAsync(
        EventKind kind, QueuedEvent delivery, DateTimeOffset now, CancellationToken cancellation)
    {
        var body = delivery.Body;
        var refusedAt = delivery.Redelivered ? (await refusals.GetAsync(KeyOf(body), cancellation))?.ReceivedAt : null;
        var receivedAt = refusedAt ?? now;
        var result = await JudgeAsync(kind, body, now, refusedAt, cancellation);
        if (result is Refused refused)
        {
            await refusals.UpdateAsync(KeyOf(body), _ => new(new RefusedArrival(receivedAt)), cancellation);
            await rejections.KeepAsync(kind, EventRoute.RabbitMq, body, receivedAt, refused.Reason, cancellation);
        }
        arrivals.StayAfter(result is Accepted { Duplicate: true } first ? first.Cause.ReceivedAt : receivedAt);
    }

    private async Task<IntakeResult> JudgeAsync(
        EventKind kind, byte[] body, DateTimeOffset now, DateTimeOffset? firstArrival, CancellationToken cancellation)
    {
        try
        {
            return await intake.TakeAsync(kind, body, now, cancellation, firstArrival);
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            // Delivered again, it would fail again, and hold up the queue for ever.
            LogFault(fault);
            const string Reason = "It met an internal error, which is in the Gateway's log.";
            return new Refused(StatusCodes.Status500InternalServerError, Reason);
        }
    }

    private static string KeyOf(byte[] body) => Convert.ToHexStringLower(SHA256.HashData(body));

    [LoggerMessage(LogLevel.Error, "An event could not be taken in")]
    private partial void LogFault(Exception fault);

    /// <summary>
    /// What two events cannot both settle: a location's or a driver's figure for a period or a moment or, without a
    /// period, an event id.
    /// </summary>
    private readonly record struct Claim(string Subject, string Name, string? Period);
}

/// <param name="Redelivered">Whether a Gateway may have seen it before.</param>
internal sealed record QueuedEvent(byte[] Body, bool Redelivered, string? TraceParent = null);

/// <summary>Keeps the date of a refused event for its redelivery, under a hash of its bytes.</summary>
[StoredIn("gateway.refused-arrivals")]
internal sealed record RefusedArrival(DateTimeOffset ReceivedAt);
