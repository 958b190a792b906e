using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Optimizer.Purchasing;

namespace SupplyChain.Optimizer.Stock;

/// <summary>
/// Places counts and orders relative to today's period. That is the one after the last of the sales or, if stock was
/// counted in a later one, that one.
/// </summary>
internal sealed class OrderCalendar
{
    /// <summary>
    /// A count that is further ahead than this is taken to belong with old sales, as in a trial on an old export.
    /// </summary>
    private const int MostPeriodsSkipped = 13;

    /// <summary>A count in the last two days of a week or month stands for the start of the next.</summary>
    private const int DaysEarly = 2;

    private readonly PeriodCalendar? calendar;
    private readonly int afterSales;
    private readonly int today;

    /// <summary>The period of the latest count, if that is too far ahead to be today's.</summary>
    private readonly int? distantCount;

    public OrderCalendar(CurrentForecast forecast, DateTimeOffset latestCount)
    {
        var counted = forecast.Calendar?.IndexContaining(DateOf(latestCount));
        var next = forecast.Sales.Periods is [.., var last] ? IndexOf(forecast.Calendar, last) + 1 : counted;
        (calendar, afterSales) = (next is null ? null : forecast.Calendar, next ?? 0);
        // A stated demand is the same in every period, so old sales are no reason to stay in the past.
        distantCount = counted > afterSales + MostPeriodsSkipped && forecast.Outlook is not null ? counted : null;
        today = Math.Max(afterSales, distantCount is null ? counted ?? afterSales : afterSales);
        PeriodsAhead = forecast.Outlook is null ? 1 : today - afterSales + 1;
    }

    /// <summary>1 if today's period follows the last of the sales.</summary>
    public int PeriodsAhead { get; }

    public bool SalesAreOld => distantCount is not null;

    /// <summary>Null without a calendar.</summary>
    public OrderPeriod? Today => calendar is null ? null : new OrderPeriod(calendar, today, calendar.NumberOf(today));

    /// <summary>A period's name, counted from today's. Null without a calendar.</summary>
    public string? NameOf(int periodsOn) => calendar?.NameOf(today + periodsOn);

    /// <summary>The periods from today's until a period or a date in it. Null if it is not on the calendar.</summary>
    public int? Until(string? period) => period is null ? null : IndexOf(calendar, period) - today;

    /// <summary>The same for an open order, whose date may go with the count's and not with old sales.</summary>
    public int? UntilDue(string? due)
    {
        var fromToday = Until(due);
        var fromCount = today + fromToday - distantCount;
        return fromCount is { } periods && Math.Abs(periods) < Math.Abs(fromToday!.Value) ? periods : fromToday;
    }

    /// <summary>The periods since a count; 0 where that cannot be told.</summary>
    public int AgeOf(DateTimeOffset counted)
    {
        var early = calendar is { Unit: PeriodUnit.Day, Stride: 1 } ? 0 : DaysEarly;
        var period = calendar?.IndexContaining(DateOf(counted).AddDays(early));
        return Math.Max(0, (distantCount ?? today) - period ?? 0);
    }

    private static DateOnly DateOf(DateTimeOffset time) => DateOnly.FromDateTime(time.DateTime);

    private static int? IndexOf(PeriodCalendar? calendar, string period) =>
        PeriodCalendar.AsDate(period) is { } date ? calendar?.IndexContaining(date) : calendar?.IndexOf(period);
}
