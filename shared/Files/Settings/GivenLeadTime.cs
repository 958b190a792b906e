using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>A lead time as it was typed: in periods or in days, and fixed or with a spread.</summary>
internal sealed record GivenLeadTime
{
    private const int MostRemembered = 10_000;

    /// <summary>A spread takes milliseconds to fit, and thousands of stores may share one.</summary>
    private static readonly ConcurrentDictionary<(GivenLeadTime, double?, bool), DeliveryTime> Remembered = new();

    /// <summary>The fields that need no length of a period.</summary>
    public static IReadOnlyList<string> FieldsInPeriods { get; } = ["leadTime", "leadTimeProbabilities", "leadTimeSd"];

    public static IReadOnlyList<string> FieldsInDays { get; } = ["leadTimeDays", "leadTimeSdDays"];

    public int? Periods { get; init; }

    public double? Days { get; init; }

    public LeadTimeDistribution? Probabilities { get; init; }

    public double? Sd { get; init; }

    public double? SdDays { get; init; }

    /// <summary>It takes the place of the rest, of which only a quoted lead time stays.</summary>
    public PastLeadTimes? Past { get; init; }

    /// <summary>Whether it says how long, and not only how uncertain.</summary>
    public bool HasLength => Periods is not null || Days is not null || Probabilities is not null || Past is not null;

    /// <summary>The quoted periods or days alone.</summary>
    public GivenLeadTime Length => new() { Periods = Periods, Days = Days };

    /// <returns>Null if none of its fields is given.</returns>
    /// <exception cref="InvalidInputException">Its place is the field's own.</exception>
    public static GivenLeadTime? Read(JsonFields fields, PastLeadTimes? past = null)
    {
        var chances = fields.Optional("leadTimeProbabilities")?.Items().Select(item => item.Number()).ToList();
        var given = new GivenLeadTime
        {
            Periods = fields.Optional("leadTime") is { } periods ? ReadPeriods(periods) : null,
            Days = fields.Optional("leadTimeDays")?.Number(),
            Probabilities = chances is null ? null : fields.Build(() => new LeadTimeDistribution(chances)),
            Sd = fields.Optional("leadTimeSd")?.Number(),
            SdDays = fields.Optional("leadTimeSdDays")?.Number(),
            Past = past,
        };
        return fields.Build(given.Checked);
    }

    /// <summary>Checks all that can be checked without the length of a period.</summary>
    /// <returns>Null if nothing is given.</returns>
    /// <exception cref="InvalidInputException">Its place is the field's name.</exception>
    public GivenLeadTime? Checked()
    {
        OnlyOne(("leadTime", Periods), ("leadTimeDays", Days));
        OnlyOne(
            ("leadTimeProbabilities", Probabilities),
            ("leadTimeSd", Sd),
            ("leadTimeSdDays", SdDays),
            (PastLeadTimes.Field, Past));
        CheckRange("leadTime", Periods, Limits.LeadTime);
        CheckRange("leadTimeSd", Sd, Limits.LeadTime);
        CheckRange("leadTimeDays", Days, PastLeadTimes.MostDays);
        CheckRange("leadTimeSdDays", SdDays, PastLeadTimes.MostDays);
        if (Sd > 2.0 * Periods || SdDays > 2 * Days)
        {
            throw new InvalidInputException(
                Sd is null ? "leadTimeSdDays" : "leadTimeSd",
                $"must be at most twice the lead time of {Periods ?? Days}, which is its mean, but is {Sd ?? SdDays}. "
                + "Give leadTimeProbabilities instead.");
        }

        return this == new GivenLeadTime() ? null : this;
    }

    /// <summary>
    /// This, with the general length or deviation if it leaves that out. Probabilities and past orders belong to the length
    /// beside them, so another length replaces them too.
    /// </summary>
    public GivenLeadTime Over(GivenLeadTime? general)
    {
        if (general is null || Probabilities is not null || Past is not null)
            return this;
        if (Periods is null && Days is null)
        {
            return general switch
            {
                { Periods: null, Days: null, Probabilities: { } all } =>
                    this with { Periods = DeliveryTime.Of(all).Periods },
                { Periods: null, Days: null, Past: { } past } => this with { Days = past.Days.Average() },
                _ => this with { Periods = general.Periods, Days = general.Days },
            };
        }

        return Sd is not null || SdDays is not null ? this
            : (Periods, Days) == (general.Periods, general.Days) ? general
            : (Periods ?? Days) == 0 ? this
            : this with { Sd = general.Sd, SdDays = general.SdDays };
    }

    public GivenLeadTime MeasuredAs(PastLeadTimes past) => Length with { Past = past };

    /// <summary>The days by which an order is due; null if the lead time counts in periods.</summary>
    public double? QuotedDays(PlanClock clock) => Past is null
        ? Days
        : (Days ?? Periods * clock.DaysInPeriod) is { } stated && Past.Spans(stated) ? stated : Past.Median;

    /// <exception cref="InvalidInputException">Its place is the field's name.</exception>
    public DeliveryTime InPeriods(PlanClock clock, bool isWarehouse)
    {
        if (this is { Periods: { } periods, Sd: null, SdDays: null, Past: null })
            return new DeliveryTime(periods, 0, Probabilities);
        if (Remembered.Count > MostRemembered)
            Remembered.Clear();
        return Remembered.GetOrAdd((this, clock.DaysInPeriod, isWarehouse), _ => Fit(clock, isWarehouse));
    }

    public void WriteTo(JsonObject json)
    {
        json["leadTime"] = Periods;
        json["leadTimeDays"] = Days;
        json["leadTimeProbabilities"] = Probabilities is null ? null : ToJson(Probabilities);
        json["leadTimeSd"] = Sd;
        json["leadTimeSdDays"] = SdDays;
        json[PastLeadTimes.Field] = Past?.ToJson();
    }

    public static JsonArray ToJson(LeadTimeDistribution given) =>
        [.. given.Probabilities.Select(chance => (JsonNode)chance)];

    private static int ReadPeriods(JsonField field) =>
        field.Kind == JsonValueKind.Number && field.Number() is > 0 and var number && !double.IsInteger(number)
            ? throw field.Error(
                $"must be a whole number, but is {number}. For a part of a period, give leadTimeDays in the settings, or a "
                + "store's leadTimePart in a network.")
            : field.WholeNumber();

    private static void OnlyOne(params (string Name, object? Value)[] fields)
    {
        if (Array.FindAll(fields, field => field.Value is not null) is [var first, var second, ..])
            throw new InvalidInputException(second.Name, $"takes the place of {first.Name}. Give only one of the two.");
    }

    private static void CheckRange(string field, double? value, int most)
    {
        if (value < 0)
            throw new InvalidInputException(field, $"must not be negative, but is {value}.");
        if (value > most)
            throw new InvalidInputException(field, $"must be at most {most:N0}, but is {value}.");
    }

    private DeliveryTime Fit(PlanClock clock, bool isWarehouse)
    {
        if (Past is not null)
            return Measured(Past, clock, isWarehouse);
        if (!HasLength)
            throw new InvalidInputException("leadTime", "is missing.");
        if (Days is null && SdDays is null)
        {
            return Periods is { } periods
                ? new DeliveryTime(periods, 0, Sd > 0 ? LeadTimeDistribution.FromSpread(periods, Sd.Value) : null)
                : DeliveryTime.Of(Probabilities!);
        }

        var length = clock.RequireDays(Days is null ? "leadTimeSdDays" : "leadTimeDays");
        if (Probabilities is not null && length != 1)
        {
            throw new InvalidInputException(
                "leadTimeProbabilities",
                $"count in {clock.PeriodName}s, so they cannot stand beside leadTimeDays. Give leadTime, or "
                + "leadTimeSdDays.");
        }

        var mean = Days ?? Periods!.Value * length;
        var time = DeliveryTime.FromDays(mean, SdDays ?? Sd * length ?? 0, length, isWarehouse);
        return Probabilities is not null ? new DeliveryTime(time.Periods, 0, Probabilities)
            : time.Distribution is not null && Periods is { } quoted ? time with { Periods = quoted }
            : time;
    }

    /// <summary>Where orders differ, the lead time beside their distribution only gives due dates.</summary>
    private DeliveryTime Measured(PastLeadTimes past, PlanClock clock, bool isWarehouse)
    {
        var length = clock.RequireDays(PastLeadTimes.Field);
        var time = DeliveryTime.FromDays(past.Days, length, isWarehouse);
        if (time.Distribution is null)
            return time;
        var quoted = QuotedDays(clock)!.Value;
        var periods = isWarehouse
            ? DeliveryTime.FromDays([quoted], length, isWarehouse).Periods
            : Math.Max(0, (int)Math.Round(quoted / length - time.Part));
        return time with { Periods = periods };
    }
}
