using System.Globalization;
using System.Text.Json.Serialization;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Evenly spaced periods from a first one on, as a sales file set them out.</summary>
public sealed record PeriodCalendar(string First, int Stride, PeriodUnit Unit)
{
    private const string DateFormat = "yyyy-MM-dd";

    /// <summary>Whether a period of days is named by its last day. A month is named by its first in any case.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool DatedByEnd { get; init; }

    /// <summary>A history's calendar; null if its periods are unevenly spaced.</summary>
    public static PeriodCalendar? Of(SalesHistory history) =>
        Of(history.Periods, history.PeriodsPerYear) is { } calendar
            ? calendar with { DatedByEnd = history.DatedByEnd }
            : null;

    /// <summary>The calendar that gives exactly these periods; null if they are unevenly spaced.</summary>
    public static PeriodCalendar? Of(IReadOnlyList<string> periods, int? periodsPerYear)
    {
        if (periods.Count == 0)
            return null;
        var inMonths = periodsPerYear == 12 || (periods.Count > 1 && periods.All(period => AsDate(period)?.Day == 1));
        var unit = AsDate(periods[0]) is null ? PeriodUnit.Number : inMonths ? PeriodUnit.Month : PeriodUnit.Day;
        var stride = periods.Count > 1
            ? new PeriodCalendar(periods[0], 1, unit).IndexOf(periods[1]) ?? 0
            : (unit, periodsPerYear) is (PeriodUnit.Day, 52) ? 7 : 1;
        var calendar = new PeriodCalendar(periods[0], stride, unit);
        return stride > 0 && periods.Index().All(period => calendar.IndexOf(period.Item) == period.Index) ? calendar : null;
    }

    /// <summary>The one spelling of a date or a period number; null for any other text.</summary>
    public static string? Normalize(string period) => AsDate(period) is not null ? period : AsNumber(period)?.ToString(CultureInfo.InvariantCulture);

    public static string NameOf(DateOnly date) => date.ToString(DateFormat, CultureInfo.InvariantCulture);

    /// <summary>Text that sorts as the periods do: numbers by value, and then dates.</summary>
    public static string SortKey(string period) => period.PadLeft(DateFormat.Length + 1, '0').Insert(0, AsDate(period) is null ? "a" : "b");

    /// <summary>0 for the first period, and below 0 before it. Null for a name that starts no period.</summary>
    public int? IndexOf(string period)
    {
        var distance = (Unit, AsDate(First), AsDate(period)) switch
        {
            (PeriodUnit.Number, _, _) => AsNumber(period) - AsNumber(First),
            (PeriodUnit.Day, { } first, { } date) => date.DayNumber - first.DayNumber,
            (PeriodUnit.Month, { } first, { } date) when (date.Year - first.Year) * 12 + date.Month - first.Month is var months
                && first.AddMonths(months) == date => months,
            _ => null,
        };
        return distance % Stride == 0 ? distance / Stride : null;
    }

    /// <summary>The period in which a date lies. Null if the periods are numbered.</summary>
    public int? IndexContaining(DateOnly date)
    {
        if (AsDate(First) is not { } first)
            return null;
        var months = (date.Year - first.Year) * 12 + date.Month - first.Month - (date.Day < first.Day ? 1 : 0);
        var days = date.DayNumber - first.DayNumber + (DatedByEnd ? Stride - 1 : 0);
        return (int)Math.Floor((double)(Unit == PeriodUnit.Month ? months : days) / Stride);
    }

    /// <summary>
    /// A period's number on a count that does not depend on where the sales start, by which order days are kept. With
    /// daily sales, every seventh from 0 is a Monday.
    /// </summary>
    public long NumberOf(int index) => index + (Unit, AsDate(First)) switch
    {
        (PeriodUnit.Day, { } first) => first.DayNumber - (DatedByEnd ? Stride - 1 : 0),
        (PeriodUnit.Month, { } first) => 12L * first.Year + first.Month - 1,
        _ => AsNumber(First) ?? 0,
    } / Stride;

    public string? NameContaining(DateOnly date) => IndexContaining(date) is { } index ? NameOf(index) : null;

    public string NameOf(int index) => Unit switch
    {
        PeriodUnit.Number => (AsNumber(First)!.Value + (long)index * Stride).ToString(CultureInfo.InvariantCulture),
        PeriodUnit.Day => AsDate(First)!.Value.AddDays(index * Stride).ToString(DateFormat, CultureInfo.InvariantCulture),
        _ => AsDate(First)!.Value.AddMonths(index * Stride).ToString(DateFormat, CultureInfo.InvariantCulture),
    };

    /// <summary>Null for a period's number.</summary>
    public static DateOnly? AsDate(string period) =>
        DateOnly.TryParseExact(period, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    private static int? AsNumber(string period) => int.TryParse(period, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}

public enum PeriodUnit
{
    Number,
    Day,
    Month,
}
