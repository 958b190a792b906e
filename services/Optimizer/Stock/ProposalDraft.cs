using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Optimizer.Stock;

/// <summary>From a product's forecast and stock to its <see cref="OrderProposal"/>.</summary>
internal sealed class ProposalDraft
{
    /// <summary>Both come to a quarter of a year.</summary>
    private const int PeriodsProjected = 13, DaysProjected = 91;

    /// <summary>The most stores times periods that a projection takes.</summary>
    private const int MostStorePeriods = 100_000;

    private readonly CurrentForecast current;
    private readonly Network network;
    private readonly StockRecord stock;
    private readonly OrderCalendar calendar;
    private readonly StockPositions positions;

    /// <summary>The stock must have a count of each of the forecast's locations.</summary>
    public ProposalDraft(CurrentForecast current, StockRecord stock)
    {
        (this.current, network, this.stock) = (current, current.Network!, stock);
        var counts = stock.Latest();
        calendar = new OrderCalendar(current, Locations(network).Max(location => counts[location].AsOf));
        positions = new StockPositions(stock, calendar, current.Sales);
    }

    public IEnumerable<string> Settled => positions.Settled;

    public static IEnumerable<string> Locations(Network network) =>
        [
            .. network.HasWarehouse ? [LocationCount.Warehouse] : Array.Empty<string>(),
            .. network.Stores.Select(store => store.Id),
        ];

    public (OrderProposal Proposal, OrderBasis Basis) Propose(
        Policy policy, PlanningChoices choices, PlanOptions options, CancellationToken cancellation)
    {
        var counted = new NetworkStock(
            network.HasWarehouse ? StockAt(LocationCount.Warehouse, least: 0) : null,
            network.Stores.ToDictionary(store => store.Id, store => StockAt(store.Id, least: int.MinValue)));
        var forecast = Forecast.Restore(network, current.Outlook);
        var orders = Replanner.Order(forecast, policy, counted, options, calendar.PeriodsAhead, cancellation);

        var lines = orders.Stores
            .Zip(network.Stores, (order, store) => Line(order, isWarehouse: false, store.Terms, store.Demand.Mean))
            .ToList();
        if (orders.Warehouse is { } purchase)
            lines.Insert(0, Line(purchase, isWarehouse: true, network.Warehouse, lines.Sum(line => line.Demand)));
        var oldest = lines.Min(line => line.CountedAt);
        var age = calendar.AgeOf(oldest);
        var proposal = new OrderProposal(
            calendar.NameOf(0),
            lines,
            oldest,
            age,
            [.. Notes(lines, age)],
            [.. stock.Accepted.Select(each => each.EventId)]);

        var projected = current.Calendar is { Unit: PeriodUnit.Day, Stride: 1 } ? DaysProjected : PeriodsProjected;
        var periods = Enumerable.Range(0, Math.Min(projected, MostStorePeriods / network.Stores.Count))
            .Select(period => calendar.NameOf(period) ?? $"+{period + 1}");
        var basis = new OrderBasis(network, current.Outlook, choices, policy, counted, calendar.PeriodsAhead, [.. periods]);
        return (proposal, basis);
    }

    private LocationStock StockAt(string location, int least) => new(
        Math.Max(least, positions[location].OnHand),
        [.. positions[location].OpenOrders.Select(order => new OpenOrder(order.Units, order.DueIn))]);

    private ProposedLine Line(OrderLine order, bool isWarehouse, LocationTerms terms, double demand)
    {
        var position = positions[order.Id];
        return new ProposedLine(
            position.Accepted is null ? order : order with { Quantity = 0 },
            isWarehouse,
            Buys: isWarehouse || !network.HasWarehouse,
            terms,
            position.CountedAt,
            position.OnHand,
            position.OpenOrders,
            demand,
            calendar.NameOf(terms.LeadTime))
        {
            Accepted = position.Accepted,
        };
    }

    private IEnumerable<string> Notes(List<ProposedLine> lines, int age)
    {
        const string Assumption = "Each is taken to arrive as if it had been ordered last period.";
        var open = lines.SelectMany(line => line.OpenOrders).ToList();
        if (UnopenedLocations.In(stock).Count is > 0 and var unopened)
            yield return $"It is new in {unopened} location(s) that have no stock figure. They are taken to have none.";
        if (age > 0)
            yield return $"The oldest stock figure is {age} period(s) old. Sales since then are not taken off it.";
        if (calendar.PeriodsAhead > 1)
            yield return $"The sales lack the last {calendar.PeriodsAhead - 1} period(s), so the forecast reaches further.";
        if (calendar.SalesAreOld)
            yield return $"The sales end long before the stock was counted. The orders are for {calendar.NameOf(0)}.";
        if (open.Count(order => order.DueIn < 0) is > 0 and var overdue)
            yield return $"Overdue open orders: {overdue}. {Assumption}";
        if (open.Count(order => order is { Due: not null, DueIn: null }) is > 0 and var unplaced)
        {
            yield return $"Open orders whose dates are not on the product's calendar: {unplaced}. {Assumption} "
                + "A product from a network needs dated sales, or the option \"period\".";
        }
    }
}
