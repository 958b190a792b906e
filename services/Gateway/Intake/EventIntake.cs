using System.Security.Cryptography;
using System.Text.Json;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Intake;

/// <summary>Takes in a demand update or a signal, whichever way it came. An event is accepted whole or not at all.</summary>
internal sealed class EventIntake(
    Documents<Receipt> receipts,
    Documents<ProductEntry> products,
    Documents<SeasonDefinition> seasons,
    Documents<SeasonPlan> seasonPlans,
    GatewayMetrics metrics)
{
    /// <param name="receivedAt">From <see cref="Arrivals"/>.</param>
    /// <param name="firstArrival">For a retry, when the event first came.</param>
    /// <returns>Once an accepted event is durable.</returns>
    public async Task<IntakeResult> TakeAsync(
        SubjectKind kind, ReadOnlyMemory<byte> body, DateTimeOffset receivedAt, CancellationToken cancellation, DateTimeOffset? firstArrival = null)
    {
        EventAccepted incoming;
        try
        {
            incoming = EventReader.Read(kind, body, receivedAt);
        }
        catch (InvalidInputException fault)
        {
            var status = body.Length > GatewayLimits.EventBytes ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest;
            return new Refused(status, fault.Message);
        }
        if (await MismatchAsync(incoming, cancellation) is { } mismatch)
            return new Refused(StatusCodes.Status422UnprocessableEntity, mismatch);

        var (key, receipt) = (incoming.Subject.KeyOf(incoming.Cause.EventId), new Receipt(incoming.Cause, Fingerprint(incoming)));
        if (await receipts.InsertAsync(key, new(receipt, incoming with { RecordedAt = incoming.RecordedAt ?? firstArrival }), cancellation))
        {
            metrics.Accepted.Add(1);
            return new Accepted(incoming.Cause, Duplicate: false);
        }
        var first = await receipts.GetAsync(key, cancellation);
        return first?.Fingerprint == receipt.Fingerprint
            ? new Accepted(first.Cause, Duplicate: true)
            : new Refused(StatusCodes.Status409Conflict, $"eventId: \"{incoming.Cause.EventId}\" was already used for other figures. Give a correction an id of its own.");
    }

    /// <summary>When and in which trace an event was taken in; null if it never was.</summary>
    public async Task<Cause?> ReceiptAsync(Subject subject, string eventId, CancellationToken cancellation) =>
        (await receipts.GetAsync(subject.KeyOf(eventId), cancellation))?.Cause;

    private static string Fingerprint(EventAccepted incoming)
    {
        var observations = incoming.Observations.OrderBy(seen => seen.Store, StringComparer.Ordinal).ThenBy(seen => seen.Period, StringComparer.Ordinal);
        var content = new { Observations = observations.Select(seen => new object[] { seen.Store, seen.Period, seen.Units, seen.InStock }), incoming.Signal };
        return Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(content, PlatformJson.Options)), 0, 16);
    }

    /// <summary>Why a well-formed event does not fit what has been defined; null if it does.</summary>
    private async Task<string?> MismatchAsync(EventAccepted incoming, CancellationToken cancellation)
    {
        var (subject, key) = (incoming.Subject, incoming.Subject.KeyOf());
        var unknown = $"{subject.KindName}: there is no {subject.KindName} \"{subject.Id}\". Define it first, with PUT /api/{subject.KindName}s/{{id}}.";
        if (subject.Kind == SubjectKind.Product)
            return await products.GetAsync(key, cancellation) is { } product ? product.Mismatch(incoming.Observations, incoming.Cause.ReceivedAt) : unknown;
        if (await seasons.GetAsync(key, cancellation) is null)
            return unknown;
        return (await seasonPlans.GetAsync(key, cancellation))?.Orders?.Signals >= GatewayLimits.SignalsPerSeason
            ? $"season: \"{subject.Id}\" has reached the limit of {GatewayLimits.SignalsPerSeason:N0} signals."
            : null;
    }
}
