using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>The days on which orders are placed, or on which a store's deliveries come, as they were typed.</summary>
/// <param name="Every">In periods.</param>
/// <param name="First">The date, or the period's number, of any one of them.</param>
internal sealed record GivenDays(bool AreDeliveries, Weekdays Weekdays, int? Every = null, string? First = null)
{
    private const int LongestCycle = 366;

    public static IReadOnlyList<string> OrderFields { get; } = ["orderDays", "orderEvery", "firstOrder"];

    public static IReadOnlyList<string> DeliveryFields { get; } = ["deliveryDays", "deliveryEvery", "firstDelivery"];

    public string DaysField => Fields[0];

    private string EveryField => Fields[1];

    private string FirstField => Fields[2];

    private IReadOnlyList<string> Fields => AreDeliveries ? DeliveryFields : OrderFields;

    /// <returns>Null if none of its fields is given.</returns>
    public static GivenDays? Read(JsonFields fields)
    {
        var (orders, deliveries) = (Read(fields, areDeliveries: false), Read(fields, areDeliveries: true));
        return fields.Build(() => OneOf(orders, deliveries));
    }

    /// <summary>Whichever is given, checked as far as it can be without a calendar.</summary>
    /// <exception cref="InvalidInputException">Its place is the field's name.</exception>
    public static GivenDays? OneOf(GivenDays orders, GivenDays deliveries) => (orders.Checked(), deliveries.Checked()) switch
    {
        ({ } one, { } other) => throw new InvalidInputException(
            other.FirstGiven,
            $"takes the place of {one.FirstGiven}, since an order is placed a lead time before. Give only one of the two."),
        var (one, other) => one ?? other,
    };

    /// <summary>The name of a field that is given.</summary>
    public string FirstGiven => !Weekdays.IsEmpty ? DaysField : Every is not null ? EveryField : FirstField;

    /// <param name="leadTime">In whole periods.</param>
    /// <returns>Null if an order can be placed in every period.</returns>
    /// <exception cref="InvalidInputException">Its place is the field's name.</exception>
    public OrderDays? InPeriods(PlanClock clock, int leadTime)
    {
        var first = First is null ? 0 : clock.NumberOf(First, FirstField);
        var days = Weekdays.IsEmpty || clock.RequireDays(DaysField) > 1
            ? OrderDays.OnceIn(Every ?? 1, first)
            : OnWeekdays(clock, first);
        return days.Days.Count == days.Cycle ? null : days.From(AreDeliveries ? leadTime : 0);
    }

    public void WriteTo(JsonObject json)
    {
        json[DaysField] = Weekdays.IsEmpty ? null : new JsonArray([.. Weekdays.Names.Select(name => (JsonNode)name)]);
        json[EveryField] = Every;
        json[FirstField] = First;
    }

    private static GivenDays Read(JsonFields fields, bool areDeliveries)
    {
        var names = areDeliveries ? DeliveryFields : OrderFields;
        var weekdays = fields.Optional(names[0]) is { } days ? ReadWeekdays(days) : default;
        var every = fields.Optional(names[1])?.WholeNumber();
        return new GivenDays(areDeliveries, weekdays, every, fields.Optional(names[2])?.Id());
    }

    private static Weekdays ReadWeekdays(JsonField field)
    {
        var bits = 0;
        foreach (var item in field.Kind == JsonValueKind.String ? [field] : field.Items())
        {
            bits |= Weekdays.Parse(item.Id())?.Bits
                ?? throw item.Error($"{Weekdays.Rule}, but is {CellText.Quote(item.Id())}.");
        }

        return bits == 0 ? throw field.Error("must list at least one day, such as \"Mon\".") : new Weekdays(bits);
    }

    private GivenDays? Checked()
    {
        if (Every is < 1 or > LongestCycle)
            throw new InvalidInputException(EveryField, $"must be from 1 to {LongestCycle} periods, but is {Every}.");
        if (Every > 1 && First is null)
        {
            throw new InvalidInputException(
                FirstField, $"is missing. Beside {EveryField}, give the date of any one of them, or its period's number.");
        }

        if (First is null)
            return Weekdays.IsEmpty && Every is null ? null : this;
        if (Every is null)
            throw new InvalidInputException(FirstField, $"needs {EveryField} beside it.");
        return PeriodCalendar.Normalize(First) is not null
            ? this
            : throw new InvalidInputException(
                FirstField, $"must be a date such as 2024-12-30, or a period's number, but is {CellText.Quote(First)}.");
    }

    /// <summary>
    /// With daily periods: these weekdays, in every week or in the seven days from the first in each cycle.
    /// </summary>
    private OrderDays OnWeekdays(PlanClock clock, long first)
    {
        if (clock.IsNumbered)
        {
            throw new InvalidInputException(
                DaysField,
                $"names weekdays, but the sales' days are numbered. Give {EveryField} and {FirstField} instead.");
        }

        var cycle = Every is null or 1 ? 7 : Every.Value;
        if (cycle % 7 != 0)
        {
            throw new InvalidInputException(
                EveryField,
                $"counts in days here, so beside {DaysField} it must be whole weeks, such as 14, but is {cycle}.");
        }

        return new OrderDays(cycle, [.. Weekdays.Places.Select(day => (int)((first + (day - first % 7 + 7) % 7) % cycle))]);
    }
}
