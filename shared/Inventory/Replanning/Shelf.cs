using System.Numerics;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// One location's stock, with and without today's order, until the next review's order arrives. One run is in each lane.
/// </summary>
/// <param name="onward">The periods from a delivery to the shelf.</param>
/// <param name="untilReview">The periods until the next review.</param>
internal sealed class Shelf(Network network, int location, int onHand, int quantity, int onward, int untilReview)
{
    private readonly LocationTerms terms = network.TermsAt(location);
    private readonly List<(Arrival Order, int Onward)> open = [];

    private WideRandom delays;
    private Vector<int> arrives;
    private Vector<int> nextArrives;
    private Course withOrder;
    private Course without;
    private long leftOnArrival;
    private int runsOut;
    private int runsOutWithoutOrder;

    /// <summary>The periods that any run needs.</summary>
    public int LongestWatch => terms.LongestLeadTime + onward + untilReview;

    /// <param name="toShelf">The periods from its delivery to this shelf.</param>
    public void Expect(Arrival order, int toShelf) => open.Add((order, toShelf));

    public void Open(WideRandom random)
    {
        delays = random;
        arrives = random.LeadTime(terms, location, 0) + new Vector<int>(onward);
        var next = random.LeadTime(terms, location, untilReview) + new Vector<int>(onward + untilReview);
        nextArrives = Vector.Max(arrives, next);
        withOrder = without = new Course(new Vector<int>(onHand), default);
    }

    public void Sell(int period, Vector<int> demand)
    {
        if (period >= LongestWatch)
            return;

        var (now, early) = (new Vector<int>(period), delays.EarlyDemand(demand, terms.LeadTimePart, location, period));
        if (terms.LeadTimePart > 0)
            Take(early, Vector.LessThanOrEqual(now, nextArrives));

        var delivered = Vector<int>.Zero;
        foreach (var (order, toShelf) in open)
            delivered += order.UnitsIn(period - toShelf, network.TermsAt(order.Location), delays);
        var isArrival = Vector.Equals(now, arrives);
        without.Level += delivered;
        withOrder.Level += delivered + (new Vector<int>(quantity) & isArrival);
        var left = without.Level & isArrival;
        leftOnArrival += Vector.Sum(Vector.WidenLower(left) + Vector.WidenUpper(left));
        Take(demand - early, Vector.LessThan(now, nextArrives));

        if (period < LongestWatch - 1)
            return;

        // A lane that is true holds −1.
        runsOut -= Vector.Sum(withOrder.HasRunOut);
        runsOutWithoutOrder -= Vector.Sum(without.HasRunOut);
    }

    /// <param name="meanDemand">By period.</param>
    public OrderReason Reason(int runs, Func<int, double> meanDemand)
    {
        var periods = terms.LeadTime + onward + untilReview;
        var demand = Enumerable.Range(0, periods).Sum(meanDemand);
        return new OrderReason(
            onHand,
            open.Where(each => each.Order.CountsFrom == 0).Sum(each => each.Order.Units),
            open.Where(each => each.Order.CountsFrom > 0).Sum(each => each.Order.Units),
            periods,
            terms.LeadTimePart > 0 ? demand + terms.LeadTimePart * meanDemand(periods) : demand,
            (double)leftOnArrival / runs,
            (double)runsOut / runs,
            (double)runsOutWithoutOrder / runs);
    }

    private void Take(Vector<int> demand, Vector<int> isWatched)
    {
        (withOrder, without) = (After(withOrder), After(without));

        Course After(Course course)
        {
            var level = course.Level - demand;
            var hasRunOut = course.HasRunOut | (Vector.IsNegative(level) & isWatched);
            return new Course(network.LostSales ? Vector.Max(level, Vector<int>.Zero) : level, hasRunOut);
        }
    }

    private record struct Course(Vector<int> Level, Vector<int> HasRunOut);
}
