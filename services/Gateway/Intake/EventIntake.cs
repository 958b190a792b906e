using SupplyChain.Contracts;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Files.Drivers;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Intake;

/// <summary>Takes in an event, whichever way it came.</summary>
internal sealed class EventIntake(
    Documents<Receipt> receipts,
    ProductQueries products,
    Documents<SeasonDefinition> seasons,
    Documents<SeasonPlan> seasonPlans,
    GatewayMetrics metrics)
{
    /// <param name="receivedAt">From <see cref="Arrivals"/>.</param>
    /// <param name="firstArrival">For a retry, when the event first came.</param>
    /// <returns>Once an accepted event is durable.</returns>
    public async Task<IntakeResult> TakeAsync(
        EventKind kind,
        ReadOnlyMemory<byte> body,
        DateTimeOffset receivedAt,
        CancellationToken cancellation,
        DateTimeOffset? firstArrival = null)
    {
        IncomingEvent incoming;
        try
        {
            incoming = EventReader.Read(kind, body, receivedAt);
        }
        catch (InvalidInputException fault)
        {
            var status = body.Length > GatewayLimits.EventBytes ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest;
            return new Refused(status, fault.Message);
        }

        var (subject, cause) = incoming.Event;
        var product = subject.Kind == SubjectKind.Product ? await products.EntryAsync(subject.Id, cancellation) : null;
        var fit = product is null ? null : new EventFit(product, incoming);
        var mismatch = fit is null && !incoming.IsForAll ? await MismatchAsync(subject, cancellation) : fit?.Mismatch;
        if (mismatch is not null)
            return new Refused(StatusCodes.Status422UnprocessableEntity, mismatch);

        var warnings = fit?.Warnings ?? WarningsForAll(incoming.Event);
        var accepted = incoming.Event with { RecordedAt = incoming.Event.RecordedAt ?? firstArrival };
        IMessage message = kind == EventKind.StockUpdate ? new StockChanged(accepted) { Counts = fit!.Counts }
            : incoming.IsForAll ? new SharedDriversAccepted(cause, accepted.Drivers, accepted.RecordedAt)
            : accepted;
        var (key, receipt) = (subject.KeyOf(cause.EventId), new Receipt(cause, FingerprintOf(kind, incoming)));
        if (await receipts.InsertAsync(key, new(receipt, message), cancellation))
        {
            metrics.Accepted.Add(1);
            return new Accepted(cause, Duplicate: false, warnings);
        }

        var first = await receipts.GetAsync(key, cancellation);
        return first?.Fingerprint == receipt.Fingerprint
            ? new Accepted(first.Cause, Duplicate: true, warnings)
            : new Refused(
                StatusCodes.Status409Conflict,
                $"eventId: \"{cause.EventId}\" was already used for other figures. Give a correction an id of its own.");
    }

    /// <summary>When and in which trace an event was taken in; null if it never was.</summary>
    public async Task<Cause?> ReceiptAsync(Subject subject, string eventId, CancellationToken cancellation) =>
        subject.Kind == SubjectKind.Product && await products.EntryAsync(subject.Id, cancellation) is null
            ? null
            : (await receipts.GetAsync(subject.KeyOf(eventId), cancellation))?.Cause;

    /// <summary>Unknown fields are ignored, so a misspelled "product" would pass in silence.</summary>
    private static string[] WarningsForAll(EventAccepted accepted) =>
        accepted.Drivers.Any(given => given.Value is not null && DriverColumn.KeyOf(given.Driver) == DriverTable.Price)
            ? ["product: is not given, so this is the price of every product. If that is wrong, withdraw it."]
            : [];

    /// <summary>Stored receipts hold these, so the form of each kind has to stay as it is.</summary>
    private static string FingerprintOf(EventKind kind, IncomingEvent incoming)
    {
        var (accepted, counts) = incoming;
        var observations = accepted.Observations
            .OrderBy(seen => seen.Store, StringComparer.Ordinal)
            .ThenBy(seen => seen.Period, StringComparer.Ordinal)
            .Select(seen => new object?[] { seen.Store, seen.Period, seen.Withdrawn ? null : seen.Units, seen.InStock });
        var sales = accepted.Sales.OrderBy(sale => sale.Store, StringComparer.Ordinal)
            .ThenBy(sale => (sale.Date, sale.Units));
        return kind switch
        {
            EventKind.StockUpdate =>
                Fingerprint.Of(counts.OrderBy(count => count.Location, StringComparer.Ordinal).ToList()),
            EventKind.Sales => Fingerprint.Of(sales.ToList()),
            EventKind.DriverUpdate => Fingerprint.Of(accepted.Drivers.Select(Fingerprint.Of).Order(StringComparer.Ordinal)),
            _ => Fingerprint.Of(new { Observations = observations, accepted.Signal }),
        };
    }

    /// <summary>Why a signal, or an event for an unknown product, is refused; null if it is not.</summary>
    private async Task<string?> MismatchAsync(Subject subject, CancellationToken cancellation)
    {
        var (kind, key) = (subject.KindName, subject.KeyOf());
        if (subject.Kind == SubjectKind.Product || await seasons.GetAsync(key, cancellation) is null)
            return $"{kind}: there is no {kind} \"{subject.Id}\". Define it first, with PUT /api/{kind}s/{{id}}.";
        return (await seasonPlans.GetAsync(key, cancellation))?.Orders?.Signals >= GatewayLimits.SignalsPerSeason
            ? $"season: \"{subject.Id}\" has reached the limit of {GatewayLimits.SignalsPerSeason:N0} signals."
            : null;
    }
}
