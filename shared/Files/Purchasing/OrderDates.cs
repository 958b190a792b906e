using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Files.Purchasing;

/// <summary>Works out when today's purchase orders are sent, and when their lines are due.</summary>
/// <param name="today">The index of today's period.</param>
/// <param name="date">Today's date, if it is later than the start of its period.</param>
internal sealed class OrderDates(PeriodCalendar calendar, int today, DateOnly? date)
{
    private readonly PlanClock clock = new(calendar, null);

    /// <param name="termsOf">The lead time and days of a line's buyer, as they were typed.</param>
    public DatedPurchaseOrder Date(PurchaseOrder order, SupplierTerms? supplier, Func<PurchasedLine, GivenTerms> termsOf)
    {
        var (sent, due) = clock.IsNumbered
            ? (calendar.NameOf(today), order.Lines.Select(line => calendar.NameOf(today + (int)line.LeadTime)))
            : Dates(order.Lines, [.. order.Lines.Select(termsOf)], supplier);
        var lines = order.Lines.Zip(due, (line, day) => new DatedPurchaseLine(line, day));
        return new(order, supplier?.Contact, sent, [.. lines]) { NextOrderDay = NextOrderDay(supplier) };
    }

    /// <summary>One order goes out on one day, so its lines' weekdays count only where they agree.</summary>
    private (string Sent, IEnumerable<string> Due) Dates(
        IReadOnlyList<PurchasedLine> lines, List<GivenTerms> terms, SupplierTerms? supplier)
    {
        var ofLines = terms.Select(line => line.Days).Distinct().ToList();
        var days = ofLines is [{ AreDeliveries: false } shared] ? shared : supplier?.Days;
        var sent = OnWeekday(days, date is { } given && calendar.IndexContaining(given) == today ? given : StartOf(today));
        return (PeriodCalendar.NameOf(sent), lines.Zip(terms, (line, its) => PeriodCalendar.NameOf(Due(line, its, sent))));
    }

    private DateOnly Due(PurchasedLine line, GivenTerms terms, DateOnly sent)
    {
        var isWholeMonths = calendar.Unit == PeriodUnit.Month && double.IsInteger(line.LeadTime);
        var due = terms.LeadTime?.QuotedDays(clock) is { } days ? sent.AddDays((int)Math.Ceiling(days))
            : isWholeMonths ? sent.AddMonths((int)line.LeadTime * calendar.Stride)
            : sent.AddDays((int)Math.Round(line.LeadTime * clock.DaysInPeriod!.Value));
        return terms.Days is { AreDeliveries: true } deliveries ? OnWeekday(deliveries, due) : due;
    }

    private string? NextOrderDay(SupplierTerms? supplier)
    {
        // Weekdays beside numbered periods rule out none of them.
        var given = clock.IsNumbered && supplier?.Days is { } typed ? typed with { Weekdays = default } : supplier?.Days;
        if (given?.InPeriods(clock, leadTime: 0) is not { } days)
            return null;
        var next = today + days.GapAfter(calendar.NumberOf(today));
        return clock.IsNumbered ? calendar.NameOf(next) : PeriodCalendar.NameOf(OnWeekday(given, StartOf(next)));
    }

    /// <summary>With daily sales the plan itself keeps to the weekdays.</summary>
    private DateOnly OnWeekday(GivenDays? days, DateOnly earliest) =>
        clock.DaysInPeriod > 1 && days is not null ? days.Weekdays.From(earliest) : earliest;

    private DateOnly StartOf(int period)
    {
        var named = PeriodCalendar.AsDate(calendar.NameOf(period))!.Value;
        return calendar is { DatedByEnd: true, Unit: PeriodUnit.Day } ? named.AddDays(1 - calendar.Stride) : named;
    }
}
