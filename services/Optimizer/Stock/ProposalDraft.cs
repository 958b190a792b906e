using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.Optimizer.Purchasing;

namespace SupplyChain.Optimizer.Stock;

/// <summary>From a product's forecast and stock to its <see cref="OrderProposal"/>.</summary>
internal sealed class ProposalDraft
{
    /// <summary>Both come to a quarter of a year.</summary>
    private const int PeriodsProjected = 13, DaysProjected = 91;

    /// <summary>The most stores times periods that a projection takes.</summary>
    private const int MostStorePeriods = 100_000;

    private readonly CurrentForecast current;
    private readonly StockRecord stock;
    private readonly Dictionary<string, LocationTerms> terms;
    private readonly OrderCalendar calendar;
    private readonly StockPositions positions;

    /// <summary>The stock must have a count of each of the forecast's locations.</summary>
    public ProposalDraft(CurrentForecast current, ProductRhythm? rhythm, StockRecord stock)
    {
        (this.current, Network, this.stock) = (current, rhythm?.ApplyTo(current.Network!) ?? current.Network!, stock);
        var counts = stock.Latest();
        terms = Network.Stores.ToDictionary(store => store.Id, store => store.Terms);
        if (Network.HasWarehouse)
            terms[LocationCount.Warehouse] = Network.Warehouse;
        calendar = new OrderCalendar(current, terms.Keys.Max(location => counts[location].AsOf));
        positions = new StockPositions(stock, calendar, current.Sales, at => terms.GetValueOrDefault(at)?.LeadTimes);
    }

    /// <summary>With the supplier's rhythm in it.</summary>
    public Network Network { get; }

    /// <summary>Without a calendar, it is taken to be an order day.</summary>
    public OrderPeriod Today => calendar.Today ?? new OrderPeriod(null, 0, OrderDays?.Days[0] ?? 0);

    public IEnumerable<string> Settled => positions.Settled;

    /// <summary>Of the first location that has any.</summary>
    private OrderDays? OrderDays =>
        Locations(Network).Select(at => terms[at].OrderDays).FirstOrDefault(days => days is not null);

    public static IEnumerable<string> Locations(Network network) =>
        [
            .. network.HasWarehouse ? [LocationCount.Warehouse] : Array.Empty<string>(),
            .. network.Stores.Select(store => store.Id),
        ];

    public OrderBasis ToBasis(Policy policy, PlanningChoices choices)
    {
        var counted = new NetworkStock(
            Network.HasWarehouse ? StockAt(LocationCount.Warehouse, least: 0) : null,
            Network.Stores.ToDictionary(store => store.Id, store => StockAt(store.Id, least: int.MinValue)))
        {
            Today = Today.Number,
        };
        var projected = current.Calendar is { Unit: PeriodUnit.Day, Stride: 1 } ? DaysProjected : PeriodsProjected;
        var periods = Enumerable.Range(0, Math.Min(projected, MostStorePeriods / Network.Stores.Count))
            .Select(period => calendar.NameOf(period) ?? $"+{period + 1}");
        return new OrderBasis(Network, current.Outlook, choices, policy, counted, calendar.PeriodsAhead, [.. periods]);
    }

    public OrderProposal ToProposal(TodaysOrders orders)
    {
        var lines = orders.Stores
            .Zip(Network.Stores, (order, store) => Line(order, isWarehouse: false, store.Terms, store.Demand.Mean))
            .ToList();
        if (orders.Warehouse is { } purchase)
            lines.Insert(0, Line(purchase, isWarehouse: true, Network.Warehouse, lines.Sum(line => line.Demand)));
        var oldest = lines.Min(line => line.CountedAt);
        var age = calendar.AgeOf(oldest);
        var acceptances = stock.Accepted.Select(each => each.EventId);
        return new OrderProposal(calendar.NameOf(0), lines, oldest, age, [.. Notes(lines, age)], [.. acceptances]);
    }

    /// <summary>What a planner has decided today is not asked for again, and counts towards the supplier's limits.</summary>
    public PurchaseRequest WithAcceptances(PurchaseRequest request)
    {
        var lines = request.Lines.Select(line => positions[line.Location] is { Accepted: null } open
            ? line with { Ordered = open.OrderedToday }
            : line.SettledAt(positions[line.Location].OrderedToday));
        var isDecided = request.Lines.All(line => positions[line.Location].Accepted is not null);
        return isDecided
            ? new PurchaseRequest(request.Product, [.. lines], new Estimate(0, 0), IsDue: false)
            : request with { Lines = [.. lines] };
    }

    private LocationStock StockAt(string location, int least) => new(
        Math.Max(least, positions[location].OnHand),
        [.. positions[location].OpenOrders.Select(order => new OpenOrder(order.Units, order.DueIn))]);

    private ProposedLine Line(OrderLine order, bool isWarehouse, LocationTerms own, double demand)
    {
        var position = positions[order.Id];
        return new ProposedLine(
            position.Accepted is null ? order : order with { Quantity = 0 },
            isWarehouse,
            Buys: isWarehouse || !Network.HasWarehouse,
            own,
            position.CountedAt,
            position.OnHand,
            position.OpenOrders,
            demand,
            calendar.NameOf(own.LeadTime))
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
        if (calendar.Today is null && OrderDays is not null)
            yield return "It has no calendar, so today is taken to be an order day. It needs dated sales, or a \"period\".";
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
