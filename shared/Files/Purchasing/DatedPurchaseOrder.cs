using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Files.Purchasing;

/// <summary>A purchase order on a calendar. A date is such as <c>2024-06-10</c>, or a period's number.</summary>
/// <param name="OrderOn">When to send it; null without a calendar.</param>
/// <param name="Lines">As in the order.</param>
public sealed record DatedPurchaseOrder(
    PurchaseOrder Order, string? Contact, string? OrderOn, IReadOnlyList<DatedPurchaseLine> Lines)
{
    /// <summary>Whether there is anything to send.</summary>
    public bool IsPlaced => Lines.Any(line => line.Line.Quantity > 0);

    /// <param name="calendar">The sales'. Without one there are no dates.</param>
    /// <param name="today">The index of today's period on it.</param>
    /// <param name="supplier">Its terms, if it has any.</param>
    /// <param name="date">Today's date, if it is later than the start of its period.</param>
    /// <param name="quotedDays">A line's lead time, where it was given in days. By default that is the supplier's.</param>
    public static DatedPurchaseOrder Of(
        PurchaseOrder order,
        PeriodCalendar? calendar,
        int today,
        SupplierTerms? supplier = null,
        DateOnly? date = null,
        Func<PurchasedLine, double?>? quotedDays = null)
    {
        if (calendar is null || PeriodCalendar.AsDate(calendar.NameOf(today)) is not { } named)
        {
            DatedPurchaseLine Numbered(PurchasedLine line) => new(line, calendar?.NameOf(today + (int)line.LeadTime));
            return new(order, supplier?.Contact, calendar?.NameOf(today), [.. order.Lines.Select(Numbered)]);
        }

        var clock = new PlanClock(calendar, null);
        var start = calendar is { DatedByEnd: true, Unit: PeriodUnit.Day } ? named.AddDays(1 - calendar.Stride) : named;
        var earliest = date is { } given && calendar.IndexContaining(given) == today ? given : start;

        // With daily sales the plan itself keeps to the weekdays.
        var sent = clock.DaysInPeriod > 1 && supplier?.Days is { } days ? days.Weekdays.From(earliest) : earliest;
        quotedDays ??= line => SuppliersDays(supplier?.LeadTime, line, clock);
        DateOnly Due(PurchasedLine line) =>
            quotedDays(line) is { } quoted ? sent.AddDays((int)Math.Ceiling(quoted))
            : calendar.Unit == PeriodUnit.Month && double.IsInteger(line.LeadTime)
                ? sent.AddMonths((int)line.LeadTime * calendar.Stride)
                : sent.AddDays((int)Math.Round(line.LeadTime * clock.DaysInPeriod!.Value));
        var lines = order.Lines.Select(line => new DatedPurchaseLine(line, PeriodCalendar.NameOf(Due(line))));
        return new(order, supplier?.Contact, PeriodCalendar.NameOf(sent), [.. lines]);
    }

    /// <summary>Null unless the line has the supplier's lead time, and not one of its own.</summary>
    private static double? SuppliersDays(GivenLeadTime? given, PurchasedLine line, PlanClock clock)
    {
        bool IsLines(DeliveryTime time) => time.Periods + time.Part == line.LeadTime;
        return given?.QuotedDays(clock) is { } days
            && (IsLines(given.InPeriods(clock, isWarehouse: true)) || IsLines(given.InPeriods(clock, isWarehouse: false)))
                ? days
                : null;
    }
}

/// <param name="Due">Null without a calendar.</param>
public sealed record DatedPurchaseLine(PurchasedLine Line, string? Due);
