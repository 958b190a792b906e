using System.Globalization;
using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Intake;

/// <summary>Reads a demand update or a season signal. Unknown fields are ignored; a missing or null number is an error.</summary>
internal static class EventReader
{
    /// <exception cref="InvalidInputException">The event is not well formed.</exception>
    public static EventAccepted Read(SubjectKind kind, ReadOnlyMemory<byte> body, DateTimeOffset receivedAt)
    {
        if (body.Length > GatewayLimits.EventBytes)
            throw new InvalidInputException("", $"The event is larger than the limit of {GatewayLimits.EventBytes >> 20} MB. Split it into several.");
        return JsonInput.Read(body, root =>
        {
            var fields = root.AnyFields();
            var cause = new Cause(ReadId(fields["eventId"]), receivedAt, Arrivals.CurrentTraceId);
            return kind == SubjectKind.Season
                ? new EventAccepted(Subject.Season(ReadId(fields["season"])), cause) { Signal = SignalJson.ReadEvent(root) }
                : new EventAccepted(Subject.Product(ReadId(fields["product"])), cause)
                {
                    Observations = ReadObservations(fields["observations"]),
                    RecordedAt = Given(fields, "recordedAt") is { } time ? ReadTime(time, receivedAt) : null,
                };
        });
    }

    /// <summary>The id in one field of an event that may be faulty elsewhere; null if even that cannot be read.</summary>
    public static string? TryReadId(ReadOnlyMemory<byte> body, string name)
    {
        try
        {
            return body.Length > Rejections.BytesKept ? null : JsonInput.Read(body, root => ReadId(root.AnyFields()[name]));
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static string ReadId(JsonField field) => GatewayLimits.CheckId(field.Id(), field.Path);

    private static JsonField? Given(JsonFields fields, string name) => fields.Optional(name) is { Kind: not JsonValueKind.Null } field ? field : null;

    private static List<Observation> ReadObservations(JsonField list)
    {
        var observations = new List<Observation>();
        var places = new Dictionary<(string, string), string>();
        foreach (var item in list.Items())
        {
            var observation = ReadObservation(item.AnyFields());
            if (!places.TryAdd((observation.Store, observation.Period), item.Path))
                throw item.Error($"has the same store and period as {places[(observation.Store, observation.Period)]}. Send one total for each store and period.");
            observations.Add(observation);
        }
        return observations.Count > 0 ? observations : throw list.Error("must list at least one observation.");
    }

    private static Observation ReadObservation(JsonFields fields)
    {
        var store = fields["store"].Id();
        var period = PeriodCalendar.Normalize(fields["period"].Id())
            ?? throw fields["period"].Error("must be a date written as 2024-06-03, or a period's number.");
        var units = fields["units"].Number();
        if (Math.Abs(units) > Limits.Quantity)
            throw fields["units"].Error($"is {units}; the limit is {Limits.Quantity:N0} a period. Count in larger units, such as cases.");
        return new Observation(store, period, units, Given(fields, "inStock")?.Flag() ?? true);
    }

    private static DateTimeOffset ReadTime(JsonField field, DateTimeOffset receivedAt)
    {
        if (!DateTimeOffset.TryParseExact(field.Text(), "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time))
            throw field.Error("must be a time written as 2024-06-03T18:30:00Z.");
        return time <= receivedAt.AddDays(1) ? time : throw field.Error("is in the future, where it would overrule every later correction.");
    }
}
