using SupplyChain.Files.Json;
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

    /// <summary>
    /// The supplier's first order day after today's period; null unless it has days on which it takes none.
    /// </summary>
    public string? NextOrderDay { get; init; }

    /// <param name="calendar">The sales'. Without one there are no dates.</param>
    /// <param name="today">The index of today's period on it.</param>
    /// <param name="supplier">Its terms, if it has any.</param>
    /// <param name="date">Today's date, if it is later than the start of its period.</param>
    public static DatedPurchaseOrder Of(
        PurchaseOrder order, PeriodCalendar? calendar, int today, SupplierTerms? supplier = null, DateOnly? date = null)
    {
        if (calendar is null)
            return new(order, supplier?.Contact, null, [.. order.Lines.Select(line => new DatedPurchaseLine(line, null))]);

        // A line with another lead time than the supplier's has one of its own, which is known here only in periods.
        var clock = new PlanClock(calendar, null);
        var given = supplier?.OfBuyer ?? GivenTerms.None;
        DeliveryTime[] times = clock.DaysInPeriod is not null && given.LeadTime is { HasLength: true } leadTime
            ? [leadTime.InPeriods(clock, isWarehouse: true), leadTime.InPeriods(clock, isWarehouse: false)]
            : [];
        GivenTerms TermsOf(PurchasedLine line) =>
            times.Any(time => time.Periods + time.Part == line.LeadTime) ? given : given with { LeadTime = null };
        return new OrderDates(calendar, today, date).Date(order, supplier, TermsOf);
    }

    /// <summary>
    /// The same under some settings, which also know each product's own lead time in days, and its weekdays.
    /// </summary>
    /// <param name="settings">With a <see cref="PlanSettings.Calendar"/>.</param>
    public static DatedPurchaseOrder Under(PlanSettings settings, PurchaseOrder order, int today, DateOnly? date = null)
    {
        GivenTerms TermsOf(PurchasedLine line) => new TermLayers(settings, line.Product).OfBuyer(line.Location);
        var supplier = settings.Suppliers.FirstOrDefault(terms => terms.Id == order.Supplier);
        return settings.Calendar is { } calendar
            ? new OrderDates(calendar, today, date).Date(order, supplier, TermsOf)
            : Of(order, null, today, supplier);
    }
}

/// <param name="Due">Null without a calendar.</param>
public sealed record DatedPurchaseLine(PurchasedLine Line, string? Due);
