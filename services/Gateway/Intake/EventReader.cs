using System.Globalization;
using System.Text.Json;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Json;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults;

namespace SupplyChain.Gateway.Intake;

/// <summary>A well-formed event.</summary>
/// <param name="Counts">Those of a stock update, which go to the Optimizer first.</param>
internal sealed record IncomingEvent(EventAccepted Event, IReadOnlyList<LocationCount> Counts)
{
    /// <summary>Whether it is a driver update that names no product.</summary>
    public bool IsForAll => Event.Subject == Subject.AllProducts;
}

/// <summary>Reads a published event. Unknown fields are ignored; a missing or null number is an error.</summary>
internal static class EventReader
{
    private static readonly string[] TimeForms = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd"];

    /// <exception cref="InvalidInputException">The event is not well formed.</exception>
    public static IncomingEvent Read(EventKind kind, ReadOnlyMemory<byte> body, DateTimeOffset receivedAt)
    {
        if (body.Length > GatewayLimits.EventBytes)
        {
            throw new InvalidInputException(
                "", $"The event is larger than the limit of {GatewayLimits.EventBytes >> 20} MB. Split it into several.");
        }

        return JsonInput.Read(body, root =>
        {
            var fields = root.AnyFields();
            var cause = new Cause(ReadId(fields["eventId"]), receivedAt, Telemetry.CurrentTraceId);
            var id = kind == EventKind.DriverUpdate && Given(fields, "product") is null
                ? Subject.AllProducts.Id
                : ReadId(fields[kind == EventKind.SeasonSignal ? "season" : "product"]);
            var accepted = new EventAccepted(new Subject(kind.About(), id), cause);
            return kind switch
            {
                EventKind.SeasonSignal => new IncomingEvent(accepted with { Signal = SignalJson.ReadEvent(root) }, []),
                EventKind.StockUpdate =>
                    new IncomingEvent(accepted with { OnlyStock = true }, ReadCounts(fields, receivedAt)),
                EventKind.Sales =>
                    new IncomingEvent(accepted with { Sales = ReadAll(fields["lines"], "line", ReadSale) }, []),
                EventKind.DriverUpdate => new IncomingEvent(WithDrivers(accepted, fields), []),
                _ => new IncomingEvent(WithObservations(accepted, fields), []),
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

    /// <summary>A time that decides which of two figures stands. One without an offset is in UTC.</summary>
    /// <exception cref="InvalidInputException">
    /// It is malformed, or more than a day after <paramref name="now"/>.
    /// </exception>
    public static DateTimeOffset ReadPastTime(string text, string place, DateTimeOffset now) =>
        ReadTime(text, place) is var time && time <= now.AddDays(1)
            ? time
            : throw new InvalidInputException(place, "is in the future, where it would overrule every later correction.");

    /// <param name="figure">The field that a withdrawal stands in place of.</param>
    public static bool IsWithdrawn(JsonFields fields, string figure)
    {
        var isWithdrawn = Given(fields, "withdrawn")?.Flag() == true;
        return isWithdrawn && Given(fields, figure) is { } given
            ? throw given.Error("cannot stand beside \"withdrawn\". Send the one or the other.")
            : isWithdrawn;
    }

    private static DateTimeOffset ReadTime(string text, string place) =>
        DateTimeOffset.TryParseExact(
            text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            && time.Year >= 1900
            ? time
            : throw new InvalidInputException(place, "must be a time written as 2024-06-03T18:30:00Z.");

    public static string ReadId(JsonField field) => GatewayLimits.CheckId(field.Id(), field.Path);

    public static JsonField? Given(JsonFields fields, string name) =>
        fields.Optional(name) is { Kind: not JsonValueKind.Null } field ? field : null;

    private static List<T> ReadAll<T>(JsonField list, string name, Func<JsonFields, T> read) =>
        list.Items().Select(item => read(item.AnyFields())).ToList() is [_, ..] items
            ? items
            : throw list.Error($"must list at least one {name}.");

    private static void RequireDistinct<TKey>(JsonField list, IEnumerable<TKey> keys, string what, string advice)
        where TKey : notnull
    {
        var places = new Dictionary<TKey, string>();
        foreach (var (item, key) in list.Items().Zip(keys))
        {
            if (!places.TryAdd(key, item.Path))
                throw item.Error($"has the same {what} as {places[key]}. {advice}");
        }
    }

    private static EventAccepted WithObservations(EventAccepted accepted, JsonFields fields)
    {
        var observations = ReadAll(fields["observations"], "observation", ReadObservation);
        RequireDistinct(
            fields["observations"],
            observations.Select(seen => (seen.Store, seen.Period)),
            "store and period",
            "Send one total for each store and period.");
        return accepted with { Observations = observations, RecordedAt = ReadRecordedAt(fields, accepted.Cause) };
    }

    private static EventAccepted WithDrivers(EventAccepted accepted, JsonFields fields)
    {
        var values = ReadAll(fields["values"], "value", DriverValueJson.Read);
        RequireDistinct(
            fields["values"],
            values.Select(value => (DriverColumn.KeyOf(value.Driver), value.Store, value.Period, value.Until)),
            "driver, store and period",
            "Send one value for each.");
        if (values.DistinctBy(value => DriverColumn.KeyOf(value.Driver)).Count() > DriverTable.MostColumns)
            throw fields["values"].Error($"names more than {DriverTable.MostColumns} drivers, which is the limit.");
        return accepted with { Drivers = values, RecordedAt = ReadRecordedAt(fields, accepted.Cause) };
    }

    private static DateTimeOffset? ReadRecordedAt(JsonFields fields, Cause cause) =>
        Given(fields, "recordedAt") is { } time ? ReadPastTime(time.Text(), time.Path, cause.ReceivedAt) : null;

    private static Observation ReadObservation(JsonFields fields)
    {
        var (store, period) = (ReadId(fields["store"]), ReadPeriod(fields["period"]));
        return IsWithdrawn(fields, "units")
            ? new Observation(store, period, 0, Withdrawn: true)
            : new Observation(store, period, ReadUnits(fields["units"]), Given(fields, "inStock")?.Flag() ?? true);
    }

    private static SingleSale ReadSale(JsonFields fields)
    {
        var time = ReadTime(fields["time"].Text(), fields["time"].Path);
        return new SingleSale(ReadId(fields["store"]), DateOnly.FromDateTime(time.DateTime), ReadUnits(fields["units"]));
    }

    private static List<LocationCount> ReadCounts(JsonFields fields, DateTimeOffset receivedAt)
    {
        var asOf = ReadPastTime(fields["asOf"].Text(), "asOf", receivedAt);
        var counts = ReadAll(fields["locations"], "location", location => new LocationCount(
            ReadId(location["location"]),
            asOf,
            ReadStock(location["onHand"]),
            ReadOpenOrders(Given(location, "openOrders"))));
        RequireDistinct(
            fields["locations"], counts.Select(count => count.Location), "location", "Send one count for each.");
        return counts;
    }

    private static List<CountedOrder> ReadOpenOrders(JsonField? list)
    {
        var orders = list?.Items().Select(item => item.AnyFields()).ToList() ?? [];
        if (orders.Count > GatewayLimits.OpenOrdersPerLocation)
        {
            throw list!.Error(
                $"has more than {GatewayLimits.OpenOrdersPerLocation} orders. Add up those that are due together.");
        }
        return orders.ConvertAll(order => new CountedOrder(
            ReadStock(order["units"]) is >= 0 and var units ? units : throw order["units"].Error("must not be negative."),
            Given(order, "due") is { } due ? ReadPeriod(due) : null));
    }

    public static string ReadPeriod(JsonField field) =>
        PeriodCalendar.Normalize(field.Id()) is { } period
            && PeriodCalendar.AsDate(period)?.Year is null or (>= 1900 and <= 9000)
            ? period
            : throw field.Error("must be a date written as 2024-06-03, or a period's number.");

    private static double ReadUnits(JsonField field) => field.Number() is var units && Math.Abs(units) <= Limits.Quantity
        ? units
        : throw field.Error(
            $"is {units}; the limit is {Limits.Quantity:N0} a period. Count in larger units, such as cases.");

    /// <summary>A part of a unit serves no demand.</summary>
    private static int ReadStock(JsonField field) => field.Number() is var units && Math.Abs(units) <= Limits.Units
        ? (int)Math.Floor(units)
        : throw field.Error($"is {units}; the limit is {Limits.Units:N0}.");
}
