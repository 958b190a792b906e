using CsCheck;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Optimizer.Stock;
using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

public sealed class StockPositionTests
{
    private static readonly DateTimeOffset First = new(Monday(10), new TimeOnly(6, 0), TimeSpan.Zero);

    /// <summary>A store had 50 and ordered 100, with a lead time of two weeks. It sells 20 a week.</summary>
    [Theory]
    [InlineData("no later count", 0, 0, 50, 0, 150)]
    [InlineData("the same count again, an hour on", 0, 1, 50, 0, 150)]
    [InlineData("keyed in on the same day", 0, 1, 50, 100, 150)]
    [InlineData("keyed in with another quantity", 0, 1, 50, 90, 140)]
    [InlineData("a week on, in a file without open orders", 1, 168, 30, 0, 130)]
    [InlineData("counted on the Sunday before that", 1, 150, 30, 0, 130)]
    [InlineData("a week on, and listed", 1, 168, 30, 100, 130)]
    [InlineData("come a week early", 1, 168, 130, 0, 130)]
    [InlineData("due this week, and not there yet", 2, 336, 10, 0, 110)]
    [InlineData("due this week, and there", 2, 336, 110, 0, 110)]
    [InlineData("never came", 3, 504, 0, 0, 0)]
    [InlineData("long due, but not counted since", 3, 0, 50, 0, 150)]
    public void An_accepted_order_counts_once(string when, int weeksSold, int hoursOn, int onHand, int listed, int position)
    {
        var count = new LocationCount(
            "A", First.AddHours(hoursOn), onHand, listed > 0 ? [new CountedOrder(listed, null)] : []);
        var accepted = new AcceptedOrders(
            "a", First, Week(10), [new AcceptedLine("A", 100, Buys: true, LeadTime: 2, First, 50)], null);

        Assert.Equal((when, position), (when, Positions(weeksSold, accepted, count)["A"].Total));
    }

    /// <summary>
    /// A store had 100 and ordered 100, which takes one to three weeks and is quoted at one. It sells 20 a week.
    /// </summary>
    [Theory]
    [InlineData("due, and not there yet", 1, 80, 0)]
    [InlineData("late", 2, 60, -1)]
    [InlineData("as late as it can be", 3, 40, -2)]
    [InlineData("come late", 3, 140, null)]
    [InlineData("never came", 4, 20, null)]
    public void A_late_order_stays_open_for_as_long_as_it_can_take(string when, int weeksOn, int onHand, int? dueIn)
    {
        var count = new LocationCount("A", First.AddDays(7 * weeksOn), onHand, []);
        var accepted = new AcceptedOrders(
            "a", First, Week(10), [new AcceptedLine("A", 100, Buys: true, LeadTime: 1, First, 100)], null);

        var open = PositionsUnder(weeksOn, accepted, new LeadTimeDistribution([0, 0.6, 0.3, 0.1]), count)["A"].OpenOrders;

        Assert.Equal((when, dueIn), (when, open.SingleOrDefault()?.DueIn));
    }

    [Theory]
    [InlineData(0, 200, 0, 200)]
    [InlineData(1, 200, 0, 200)]
    [InlineData(1, 120, 0, 200)]
    [InlineData(1, 120, 80, 200)]
    [InlineData(168, 120, 60, 180)]
    public void An_accepted_shipment_moves_stock_and_makes_none(int hoursOn, int inWarehouse, int inStore, int inAll)
    {
        var shipment = new AcceptedLine("A", 80, Buys: false, LeadTime: 0, First, Position: 0);
        var accepted = new AcceptedOrders("a", First, Week(10), [shipment], new ShipmentSource(First, 200));
        var time = First.AddHours(hoursOn);

        var positions = Positions(
            hoursOn / 168, accepted, new("warehouse", time, inWarehouse, []), new("A", time, inStore, []));

        Assert.Equal((120, inAll), (positions["warehouse"].OnHand, positions["warehouse"].Total + positions["A"].Total));
    }

    /// <summary>A shop is played week by week. Its trucks come before or after Monday's count, as chance has it.</summary>
    [Fact]
    public void Week_after_week_the_position_is_the_true_one_whether_or_not_counts_list_open_orders() => Gen.Int.Sample(seed =>
    {
        var random = new Random(seed);
        var (leadTime, listsOrders, onHand) = (random.Next(1, 5), random.Next(2) == 0, 60);
        var (stock, sold, coming) = (StockRecord.Empty, new List<double?> { 0 }, new List<(int Due, int Units)>());
        void Receive(int week)
        {
            onHand += coming.Where(order => order.Due == week).Sum(order => order.Units);
            coming.RemoveAll(order => order.Due == week);
        }

        for (var week = 1; week < 20; week++)
        {
            if (random.Next(2) == 0)
                Receive(week);
            var time = First.AddDays(7 * (week - 10));
            var listed = listsOrders ? coming.ConvertAll(order => new CountedOrder(order.Units, Week(order.Due))) : [];
            stock = stock.With(Change(week, new LocationCount("A", time, onHand, listed)));
            var sales = new SalesTable([.. sold.Select((_, past) => Week(past))], 52, [new StoreSeries("A", sold, [])]);
            var calendar = new OrderCalendar(new(1, sales, PeriodCalendar.Of(sales.Periods, 52), null, null, []), time);

            var position = (int)new StockPositions(stock, calendar, sales)["A"].Total;

            Assert.Equal(onHand + coming.Sum(order => order.Units), position);
            var line = new AcceptedLine("A", random.Next(3) * 12, Buys: true, leadTime, time, position);
            stock = stock.With(Change(-week) with { Accepted = new($"a{week}", time, Week(week), [line], null) });
            coming.AddRange(line.Units > 0 ? [(week + leadTime, line.Units)] : []);
            Receive(week);
            sold.Add(Math.Min(onHand, random.Next(25)));
            onHand -= (int)sold[^1]!;
        }
    }, seed: "0000000000a1", iter: 200, threads: 1);

    [Fact]
    public void Counts_in_any_order_and_any_number_of_times_leave_each_locations_latest() =>
        Gen.Select(Gen.Int[0, 2], Gen.Int[0, 9]).Array[1, 20].Select(Gen.Int).Sample((drawn, shuffle) =>
        {
            var changes = drawn.Select(
                (each, i) => Change(i, new LocationCount($"{each.Item1}", First.AddDays(each.Item2), i, [])))
                .ToArray();
            StockChanged[] delivered = [.. changes, .. changes];
            new Random(shuffle).Shuffle(delivered);

            var latest = delivered.Aggregate(StockRecord.Empty, (stock, change) => stock.With(change)).Latest();

            foreach (var location in changes.Select(change => change.Counts[0]).GroupBy(count => count.Location))
                Assert.Equal(location.MaxBy(count => (count.AsOf, count.OnHand)), latest[location.Key]);
        }, seed: "0000000000a1", iter: 200, threads: 1);

    private static StockChanged Change(int number, params LocationCount[] counts) =>
        new(
            new EventAccepted(Subject.Product("p"), new Cause($"e{number}", First.AddSeconds(number), "")))
        {
            Counts =
                counts
        };

    private static StockPositions Positions(int weeksSold, AcceptedOrders accepted, params LocationCount[] counts) =>
        PositionsUnder(weeksSold, accepted, leadTimes: null, counts);

    private static StockPositions PositionsUnder(
        int weeksSold, AcceptedOrders accepted, LeadTimeDistribution? leadTimes, params LocationCount[] counts)
    {
        var weeks = Enumerable.Range(0, 10 + weeksSold).ToList();
        var sales = new SalesTable(
            weeks.ConvertAll(Week), 52, [new StoreSeries("A", weeks.ConvertAll(_ => (double?)20), [])]);
        var forecast = new CurrentForecast(1, sales, PeriodCalendar.Of(sales.Periods, 52), null, null, []);
        var stock = StockRecord.Empty.With(Change(0, counts) with { Accepted = accepted });
        return new StockPositions(stock, new OrderCalendar(forecast, counts[0].AsOf), sales, _ => leadTimes);
    }
}
