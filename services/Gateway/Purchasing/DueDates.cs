using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Purchasing;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>
/// Dates a purchase order as <c>supplychain replenish</c> does: a lead time that was given in days counts in days.
/// </summary>
internal static class DueDates
{
    /// <param name="order">With the lines of <paramref name="standing"/>.</param>
    public static DatedPurchaseOrder Of(PurchaseOrder order, StandingOrder standing)
    {
        var (head, lines) = (standing.Head, standing.Lines);
        var byPeriod = DatedPurchaseOrder.Of(order, null, 0, standing.Terms) with
        {
            OrderOn = head.Today,
            Lines = [.. lines.Select(each => new DatedPurchaseLine(each.Line, each.Due))],
        };
        try
        {
            return head is { Today: { } today, Calendar: { } calendar } && calendar.IndexOf(today) is { } index
                ? ByDay(order, standing, calendar, index)
                : byPeriod;
        }
        catch (InvalidInputException)
        {
            // The supplier's terms do not fit the calendar, which its products say.
            return byPeriod;
        }
    }

    private static DatedPurchaseOrder ByDay(PurchaseOrder order, StandingOrder standing, PeriodCalendar calendar, int today)
    {
        // A product that is planned in other periods than most keeps the date of its own calendar.
        bool IsOnCalendar(StandingLine each) => calendar.NameOf(today + (int)each.Line.LeadTime) == each.Due;
        static (string?, double) TimingOf(StandingLine each) => (each.Proposed?.Layers, each.Line.LeadTime);
        DatedPurchaseOrder Alone(StandingLine each)
        {
            var line = each.Line with { Product = LayeredTiming.Only, Location = LayeredTiming.Only };
            var (one, periods) = (order with { Lines = [line] }, new PlanPeriods(calendar, null));
            return each.Proposed?.Layers is { } layers && PeriodCalendar.AsDate(calendar.First) is not null
                ? DatedPurchaseOrder.Under(BuyerTiming.Read(layers).ToSettings(standing.Terms, periods), one, today)
                : DatedPurchaseOrder.Of(one, calendar, today, standing.Terms);
        }

        var alone = standing.Lines.Where(IsOnCalendar).DistinctBy(TimingOf).ToDictionary(TimingOf, Alone);
        var dated = DatedPurchaseOrder.Of(order with { Lines = [] }, calendar, today, standing.Terms);
        var sent = alone.Values.Select(each => each.OrderOn).Distinct().ToList() is [var shared] ? shared : dated.OrderOn;
        string? DueOf(StandingLine each) => IsOnCalendar(each) ? DueIfSent(alone[TimingOf(each)], sent) : each.Due;
        var lines = standing.Lines.Select(each => new DatedPurchaseLine(each.Line, DueOf(each)));
        return dated with { Order = order, OrderOn = sent, Lines = [.. lines] };
    }

    /// <summary>One order goes out on one day, whatever weekday a line would have had alone.</summary>
    private static string? DueIfSent(DatedPurchaseOrder alone, string? sent)
    {
        static DateOnly Day(string? date) => PeriodCalendar.AsDate(date!)!.Value;
        var due = alone.Lines[0].Due;
        return alone.OrderOn == sent
            ? due
            : PeriodCalendar.NameOf(Day(due).AddDays(Day(sent).DayNumber - Day(alone.OrderOn).DayNumber));
    }
}
