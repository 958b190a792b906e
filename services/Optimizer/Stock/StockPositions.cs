using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Optimizer.Stock;

/// <summary>A location as counted, with the accepted orders that its count does not show.</summary>
/// <param name="Accepted">What a planner has accepted today, on this count. Null if nothing has been decided.</param>
internal sealed record LocationPosition(
    DateTimeOffset CountedAt, int OnHand, IReadOnlyList<ExpectedDelivery> OpenOrders, int? Accepted = null)
{
    /// <summary>All that has been accepted today, on this count or an earlier one.</summary>
    public int OrderedToday { get; init; }

    public long Total => OnHand + OpenOrders.Sum(order => (long)order.Units);
}

/// <summary>
/// Joins the latest counts to the accepted orders, so that none of those is forgotten and none counts twice. An accepted
/// order stays open until a later count shows it, or was taken after the last period in which it could arrive.
/// </summary>
internal sealed class StockPositions
{
    private const string Warehouse = LocationCount.Warehouse;

    /// <summary>How long past its due period an order is kept, in case the count that showed it is undone.</summary>
    private const int PeriodsKept = 2;

    private readonly IReadOnlyList<AcceptedOrders> accepted;
    private readonly Dictionary<string, LocationCount> counts;
    private readonly OrderCalendar calendar;
    private readonly SalesTable sales;
    private readonly Func<string, LeadTimeDistribution?>? leadTimes;
    private readonly Dictionary<string, LocationPosition> positions;

    /// <param name="leadTimes">By location, where they are random.</param>
    public StockPositions(
        StockRecord stock, OrderCalendar calendar, SalesTable sales, Func<string, LeadTimeDistribution?>? leadTimes = null)
    {
        this.leadTimes = leadTimes;
        (accepted, counts, this.calendar, this.sales) = (stock.Accepted, stock.Latest(), calendar, sales);
        positions = counts.Values.ToDictionary(
            count => count.Location,
            count => new LocationPosition(count.AsOf, count.OnHand, [.. count.OpenOrders.Select(Expected)]));

        foreach (var orders in accepted.Where(IsYetToShip))
            TakeFromWarehouse(Shipped(orders));
        foreach (var orders in accepted)
        {
            foreach (var line in orders.Lines.Where(line => counts.ContainsKey(line.Location)))
                Add(orders, line);
        }
    }

    public LocationPosition this[string location] => positions[location];

    /// <summary>The ids of the acceptances that can make no difference any more.</summary>
    public IEnumerable<string> Settled => accepted
        .Where(orders => !IsYetToShip(orders) && orders.Lines.All(
            line => !counts.ContainsKey(line.Location)
                || Elapsed(orders, line.Location, line.CountedAt) > LongestLeadTime(line) + PeriodsKept))
        .Select(orders => orders.EventId);

    private static int Shipped(AcceptedOrders orders) => orders.Lines.Where(line => !line.Buys).Sum(line => line.Units);

    private int LongestLeadTime(AcceptedLine line) =>
        Math.Max(line.LeadTime, leadTimes?.Invoke(line.Location)?.Probabilities.Count - 1 ?? 0);

    private ExpectedDelivery Expected(CountedOrder order) =>
        new(order.Units, order.Due, calendar.UntilDue(order.Due), IsAccepted: false);

    /// <summary>
    /// The periods from an order until a location's count. Without a calendar, they are taken to be weeks.
    /// </summary>
    private int Elapsed(AcceptedOrders orders, string location, DateTimeOffset countedBefore)
    {
        var counted = counts[location].AsOf;
        return counted <= countedBefore ? 0
            : calendar.Until(orders.Period) is { } placed ? Math.Max(0, -placed - calendar.AgeOf(counted))
            : (int)Math.Round((counted - countedBefore).TotalDays / 7);
    }

    /// <summary>Within the period, only a fall in the warehouse's stock shows that shipments have left.</summary>
    private bool IsYetToShip(AcceptedOrders orders)
    {
        if (orders.Source is not { } source || !counts.TryGetValue(Warehouse, out var count))
            return false;
        var hasFallen = count.AsOf > source.CountedAt && source.OnHand - count.OnHand >= Shipped(orders) / 2.0;
        return Elapsed(orders, Warehouse, source.CountedAt) == 0 && !hasFallen;
    }

    /// <summary>What the shelves lack is shipped from the deliveries, earliest first.</summary>
    private void TakeFromWarehouse(int units)
    {
        int Take(int stock)
        {
            var taken = Math.Min(stock, units);
            units -= taken;
            return stock - taken;
        }

        var warehouse = positions[Warehouse];
        var onHand = Take(warehouse.OnHand);
        var open = warehouse.OpenOrders.OrderBy(order => order.DueIn is >= 0 ? order.DueIn : int.MaxValue)
            .Select(order => order.DueIn == 0 ? order with { Units = Take(order.Units) } : order)
            .Where(order => order.Units > 0)
            .ToList();
        // The rest comes out of a purchase that arrives at once, which is added later.
        positions[Warehouse] = warehouse with { OnHand = onHand - units, OpenOrders = open };
    }

    private void Add(AcceptedOrders orders, AcceptedLine line)
    {
        var position = positions[line.Location];
        var elapsed = Elapsed(orders, line.Location, line.CountedAt);
        if (position.CountedAt <= line.CountedAt && orders.Period == calendar.NameOf(0))
            position = position with { Accepted = (position.Accepted ?? 0) + line.Units };
        if (elapsed == 0 && orders.Period == calendar.NameOf(0))
            position = position with { OrderedToday = position.OrderedToday + line.Units };
        if (line.Units > 0 && !IsShown(orders, line, elapsed))
        {
            // It is overdue only if a count has missed it since it was due.
            var untilDue = line.LeadTime + (calendar.Until(orders.Period) ?? -elapsed);
            var dueIn = elapsed > line.LeadTime ? untilDue : Math.Max(0, untilDue);
            var owed = line.Location == Warehouse && dueIn == 0 ? Math.Clamp(-position.OnHand, 0, line.Units) : 0;
            var order = new ExpectedDelivery(line.Units - owed, calendar.NameOf(dueIn), dueIn, IsAccepted: true);
            position = position with { OnHand = position.OnHand + owed, OpenOrders = [.. position.OpenOrders, order] };
        }
        positions[line.Location] = position;
    }

    /// <summary>
    /// A later period's count that lists open orders is believed. Any other shows the order if the location has at least
    /// half of it more than its earlier position and its sales explain.
    /// </summary>
    private bool IsShown(AcceptedOrders orders, AcceptedLine line, int elapsed)
    {
        var count = counts[line.Location];
        if (count.AsOf <= line.CountedAt)
            return false;
        if (elapsed > LongestLeadTime(line) || (elapsed > 0 && count.OpenOrders.Count > 0))
            return true;
        var gone = line.Location == Warehouse && accepted.Any(each => each.Source is not null)
            ? accepted.Where(each => each.AcceptedAt >= orders.AcceptedAt).Sum(Shipped)
            : Sold(line.Location, orders.Period, elapsed);
        return positions[line.Location].Total + gone - line.Position >= line.Units / 2.0;
    }

    private double Sold(string store, string? from, int periods)
    {
        var units = sales.Stores.FirstOrDefault(series => series.Id == store)?.Units ?? [];
        var since = sales.Periods.Zip(units).SkipWhile(period => period.First != from);
        return since.Take(periods).Sum(period => period.Second ?? 0);
    }
}
