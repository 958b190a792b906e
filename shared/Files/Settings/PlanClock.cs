using SupplyChain.Files.Sales;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>What is known of the plan's periods, by which days, weekdays and dates in terms become periods.</summary>
/// <param name="calendar">Null if the sales have not been read.</param>
/// <param name="period">The length of periods that are numbered, or that have no calendar.</param>
internal sealed class PlanClock(PeriodCalendar? calendar, PeriodLength? period, DayOfWeek? weekStart = null)
{
    private const double DaysInMonth = 365.25 / 12;

    public static PlanClock Unknown { get; } = new(null, null);

    /// <summary>Null if it is not known.</summary>
    public double? DaysInPeriod => calendar?.Unit switch
    {
        PeriodUnit.Day => calendar.Stride,
        PeriodUnit.Month => calendar.Stride * DaysInMonth,
        _ => period is { } length ? DaysIn(length) : null,
    };

    public bool IsNumbered => calendar?.Unit == PeriodUnit.Number;

    /// <summary>Such as "week".</summary>
    public string PeriodName => DaysInPeriod switch { 1 => "day", 7 => "week", DaysInMonth => "month", _ => "period" };

    public static double DaysIn(PeriodLength length) =>
        length switch { PeriodLength.Day => 1, PeriodLength.Week => 7, _ => DaysInMonth };

    /// <exception cref="InvalidInputException">The length of a period is not known.</exception>
    public double RequireDays(string field) => DaysInPeriod ?? throw new InvalidInputException(
        field,
        "counts in days, but the length of the plan's period is not known. Set \"period\" in the settings to \"day\", "
        + "\"week\" or \"month\".");

    /// <summary>The <see cref="PeriodCalendar.NumberOf"/> of the period that has this date or number.</summary>
    /// <exception cref="InvalidInputException">It is a date and the periods are numbered, or the reverse.</exception>
    public long NumberOf(string moment, string field)
    {
        var date = PeriodCalendar.AsDate(moment);
        var known = calendar ?? (date is null ? new PeriodCalendar("0", 1, PeriodUnit.Number) : AnyCalendar(field));
        var index = date is { } day ? known.IndexContaining(day) : known.IndexOf(moment);
        return known.NumberOf(index ?? throw new InvalidInputException(
            field,
            $"{CellText.Quote(moment)} names no period of the sales, which start with {known.First}. Write it as they do."));
    }

    /// <summary>Periods have the same numbers on every calendar of their length.</summary>
    private PeriodCalendar AnyCalendar(string field)
    {
        var monday = new DateOnly(2001, 1, 1);
        var days = RequireDays(field);
        var first = days == 7 ? monday.AddDays((int)(weekStart ?? DayOfWeek.Monday) - 1) : monday;
        return period == PeriodLength.Month
            ? new PeriodCalendar(PeriodCalendar.NameOf(first), 1, PeriodUnit.Month)
            : new PeriodCalendar(PeriodCalendar.NameOf(first), (int)days, PeriodUnit.Day);
    }
}
