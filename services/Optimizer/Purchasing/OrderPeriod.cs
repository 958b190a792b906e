using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>The period that a product's orders are placed in.</summary>
/// <param name="Calendar">Null if the product has none. It then goes with any other product's period.</param>
/// <param name="Index">On that calendar.</param>
/// <param name="Number">By which order days are kept.</param>
internal sealed record OrderPeriod(PeriodCalendar? Calendar, int Index, long Number)
{
    /// <summary>
    /// Tells which of some periods have ended before the latest of them begins. So a week goes with each of its days. Dated
    /// periods and numbered ones are not compared with each other.
    /// </summary>
    public static Func<OrderPeriod, bool> IsOverAmong(IEnumerable<OrderPeriod> periods)
    {
        var known = periods.Where(period => period.Calendar is not null).Distinct().ToList();
        var latestDay = known.Max(period => period.FirstDay());
        var latestNumber = known.Where(period => period.FirstDay() is null).Max(period => (long?)period.Number);
        return period => period.Calendar is { } calendar && (period.FirstDay() is null
            ? period.Number < latestNumber
            : calendar.IndexContaining(latestDay!.Value) > period.Index);
    }

    /// <summary>That of the period in which so many periods, and any part of one, will have passed.</summary>
    public string? NameAfter(double periods) => Calendar?.NameOf(Index + (int)periods);

    private DateOnly? FirstDay() => PeriodCalendar.AsDate(Calendar!.NameOf(Index)) switch
    {
        { } day when Calendar.Unit == PeriodUnit.Month => day.AddDays(1 - day.Day),
        { } day when Calendar.DatedByEnd => day.AddDays(1 - Calendar.Stride),
        var day => day,
    };
}
