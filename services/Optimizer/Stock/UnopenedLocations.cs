using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Optimizer.Stock;

/// <summary>
/// A launch has to be bought for before there is any stock to count. So where a product has no sales figure yet, it is
/// taken to have no stock until a count says otherwise.
/// </summary>
internal static class UnopenedLocations
{
    private const string NoEvent = "";

    /// <summary>Those that <see cref="CountedAsEmpty"/> has given a count.</summary>
    public static List<string> In(StockRecord stock) =>
        [.. stock.Counts.Where(reported => reported.EventId == NoEvent).Select(reported => reported.Count.Location)];

    /// <summary>With a count of nothing for each of them that has none. It is not for storing.</summary>
    public static StockRecord CountedAsEmpty(StockRecord stock, CurrentForecast forecast, DateTimeOffset now)
    {
        var counts = stock.Latest();
        // A product that is new in all its stores is new in its warehouse too.
        var isLaunch = forecast.Unopened.Count == forecast.Network!.Stores.Count;
        var unopened = isLaunch ? ProposalDraft.Locations(forecast.Network) : forecast.Unopened;
        var today = counts.Count > 0 ? counts.Values.Max(count => count.AsOf) : AfterSales(forecast) ?? now;

        // A count that moved on would seem to show that the orders accepted since have come and gone.
        var accepted = stock.Accepted.SelectMany(orders => orders.Lines)
            .ToLookup(line => line.Location, line => line.CountedAt);
        var empty = unopened.Except(counts.Keys)
            .Select(location => new LocationCount(location, accepted[location].FirstOrDefault(today), 0, []));
        return stock with { Counts = [.. stock.Counts, .. empty.Select(count => new ReportedCount(NoEvent, count.AsOf, count))] };
    }

    /// <summary>The start of the period after the sales. Null if periods are numbered.</summary>
    private static DateTimeOffset? AfterSales(CurrentForecast forecast)
    {
        if (forecast.Calendar is not { } calendar || calendar.IndexOf(forecast.Sales.Periods[^1]) is not { } last)
            return null;
        var day = calendar is { DatedByEnd: true, Unit: PeriodUnit.Day }
            ? PeriodCalendar.AsDate(calendar.NameOf(last))?.AddDays(1)
            : PeriodCalendar.AsDate(calendar.NameOf(last + 1));
        return day is { } first ? new DateTimeOffset(first, TimeOnly.MinValue, TimeSpan.Zero) : null;
    }
}
