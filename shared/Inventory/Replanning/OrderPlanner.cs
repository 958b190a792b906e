using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// From a policy to today's orders: its levels are fitted to each coming period, and a <see cref="Lookahead"/> starts
/// from today's.
/// </summary>
internal sealed class OrderPlanner
{
    /// <summary>Costs count in full for the lead time and one order cycle, and fade over this many more cycles.</summary>
    private const int FadingCycles = 2;

    /// <summary>
    /// Over longer cycles than this, today's order is a small matter that a simulation of bearable length cannot
    /// settle.
    /// </summary>
    private const int LongestCycle = 120;

    /// <summary>The demands that a lookahead draws, at the usual effort. They grow with its square root.</summary>
    private const double Draws = 120_000;

    private const int MostRuns = 4_096;

    /// <summary>The waits that are priced, as shares of the supplier's interval.</summary>
    private static readonly double[] SharesOfInterval = [0, 0.25, 0.5, 0.75, 1];

    private readonly Network steady;
    private readonly long today;
    private readonly FixedPairs overridden;
    private readonly Horizon horizon;
    private readonly FittedLevels fitted;
    private readonly Stock positions;
    private readonly Rationing rationing;
    private readonly bool looksAhead;
    private readonly Lazy<TodaysTrials> trials;

    private OrderPlanner(
        Network steady,
        Outlook outlook,
        Levels[] levels,
        DatedStock stock,
        PlanOptions options,
        CancellationToken cancellation)
    {
        (this.steady, today, positions, rationing) = (steady, stock.Today, stock.Positions(), options.Rationing);
        overridden = FixedPairs.Of(steady, options);
        var lead = steady.PeriodsToShelf + 1;
        var cycle = (int)Math.Ceiling(Cycles.Length(steady, levels));
        var longest = Horizon.Longest(steady.Stores.Count);
        var wanted = lead + (1 + FadingCycles) * cycle;
        looksAhead = cycle <= LongestCycle && wanted <= longest;
        var length = looksAhead ? wanted : Math.Min(lead + Math.Min(cycle, LongestCycle), longest);
        var fade = looksAhead ? FadingCycles * cycle : Math.Max(1, (length - lead) / 2);
        var periods = Enumerable.Range(0, length).Select(period => outlook[period]);
        horizon = new Horizon(periods, stock.Opening, stock.Arrivals, fade);
        fitted = FittedLevels.For(horizon, outlook, steady, levels, options);

        var runs = Math.Min(MostRuns, Math.Sqrt(options.Effort) * Draws / length / steady.Stores.Count);
        var random = RandomStream.ForSearch(options.Seed).Branch(Stage.Lookahead);
        trials = new(() => new TodaysTrials(
            steady,
            horizon,
            fitted.Path,
            positions,
            new PathTrials(horizon, ComingReviews.From(fitted.Costed, today, _ => 0), options, random, runs, cancellation)));
    }

    /// <summary>What a supplier's decision needs to know of a product.</summary>
    public static OrderDetail DetailFor(Network? network, bool underLimits) =>
        underLimits ? OrderDetail.QuantityCosts
        : network?.Terms.Any(terms => terms.Joint is not null) == true ? OrderDetail.WaitingCost
        : OrderDetail.Quantities;

    /// <summary>With a supplier's rhythm, these are the orders for a day on which the supplier is ordered from.</summary>
    public static PlannedOrders Plan(
        Network steady,
        Outlook outlook,
        Policy policy,
        DatedStock stock,
        PlanOptions options,
        OrderDetail detail,
        CancellationToken cancellation)
    {
        (var levels, options) = FittedLevels.InForce(policy, steady, options);
        if (steady.HasWarehouse)
            return new OrderPlanner(steady, outlook, levels, stock, options, cancellation).Plan(detail);

        // With direct supply the stores share nothing. They draw the same numbers, so their errors add up as they are.
        var stores = steady.Stores.Select(PlanStore).ToList();
        var waits = stores.SelectMany(store => store.Waits)
            .GroupBy(wait => wait.Periods, wait => wait.Cost)
            .Select(costs => new LongerWait(costs.Key, Estimate.SumInStep(costs)))
            .OrderBy(wait => wait.Periods);
        return new PlannedOrders([default, .. stores.Select(store => store.Locations[1])], [.. waits]);

        PlannedOrders PlanStore(Store store, int i)
        {
            var (alone, pairs) = (steady.WithStores([store]), new[] { Levels.Idle, levels[i + 1] });
            return new OrderPlanner(alone, outlook.OfStore(i), pairs, stock.OfStore(i), options, cancellation).Plan(detail);
        }
    }

    private PlannedOrders Plan(OrderDetail detail)
    {
        var dispatcher = new Dispatcher(steady, rationing);
        var onAnyDay = Replenishment.Decide(steady, dispatcher, fitted.Path[0], positions);
        var byLevels = Replenishment.Decide(steady, dispatcher, fitted.Path[0], positions, MayOrder);
        int[] requests = [onAnyDay.Warehouse, .. onAnyDay.Requests];
        int[] room = [.. requests.Select((_, location) => MayOrder(location) ? int.MaxValue : 0)];
        var wanted = Best([byLevels.Warehouse, .. byLevels.Shipments], requests, room);

        room = [.. room.Zip(ShelfRoom.For(steady, horizon, positions, wanted), Math.Min)];
        double[] excess = [.. wanted.Zip(room, (units, most) => Math.Max(0.0, units - most))];
        var (quantities, costOfUnitCut) = (wanted, 0.0);
        if (excess.Sum() > 0)
        {
            quantities = Best(trials.Value.Dispatched([.. wanted.Zip(room, Math.Min)]), requests, room);
            var extra = trials.Value.Extra(trials.Value.RunCosts(quantities), trials.Value.RunCosts(wanted));
            costOfUnitCut = Math.Max(0, extra.Mean) / excess.Sum();
        }

        var buyer = steady.Buyers.Single();
        var waits = detail >= OrderDetail.WaitingCost && MayOrder(buyer) ? Waits(quantities, buyer) : [];
        return new PlannedOrders([.. quantities.Select(OrderAt)], waits);

        PlannedOrder OrderAt(int quantity, int location) => new(
            positions.PositionOf(location),
            fitted.Path[0][location],
            requests[location],
            quantity,
            LimitAt(location),
            detail == OrderDetail.QuantityCosts && location == buyer ? CostsAround(quantities, buyer, room[buyer]) : null,
            horizon.Average.MeanDemandAt(location));

        OrderLimit? LimitAt(int location) =>
            excess[location] > 0 ? new(LimitKind.Capacity, wanted[location], costOfUnitCut * excess[location])
            : !MayOrder(location) && requests[location] > 0 ? new(LimitKind.OrderDays, requests[location], 0)
            : null;
    }

    private bool MayOrder(int location) => steady.TermsAt(location).AllowedDays.Includes(today);

    private int[] Best(int[] start, int[] requests, int[] room)
    {
        var quantities = looksAhead ? new Lookahead(trials.Value, overridden, requests, room).Run(start) : start;
        return [.. quantities.Select(WorthSelling)];

        int WorthSelling(int units, int location) =>
            overridden.Has(location) ? units : fitted.RunDown.Limited(location, positions.PositionOf(location), units);
    }

    /// <summary>
    /// The costs of buying nothing today, with the supplier's rhythm starting on a later order day instead.
    /// </summary>
    private LongerWait[] Waits(int[] quantities, int buyer)
    {
        var (ordering, terms) = (trials.Value, steady.TermsAt(buyer));
        var costs = ordering.RunCosts(quantities);
        var without = ordering.Dispatched([.. quantities.Select((units, location) => location == buyer ? 0 : units)]);
        var waits = SharesOfInterval.Select(share => Math.Max(1, Point.Round(share * (terms.Joint?.Interval ?? 1))))
            .Select(periods => terms.AllowedDays.FirstFrom(today + periods) - today);
        return [.. waits.Distinct().Select(periods => new LongerWait((int)periods, CostOf((int)periods)))];

        // A review that is skipped by a hair can be dear. Today's look ahead mends that, and so will that of the later day.
        Estimate CostOf(int periods)
        {
            var reviews = ComingReviews.From(fitted.Costed, today, _ => periods);
            var later = ordering with { Trials = ordering.Trials.OnDaysOf(reviews) };
            var maySkip = terms.Joint?.Interval > 1 && positions.PositionOf(buyer) > fitted.Path[0][buyer].ReorderPoint;
            TodaysTrials[] ways = maySkip && periods < horizon.Length ? [later, later.ToppingUp(buyer, periods)] : [later];
            return ways.Select(way => ordering.Extra(way.RunCosts(without), costs)).MinBy(extra => extra.Mean);
        }
    }

    /// <summary>An order is not filled up with what a planner has overridden, or with what would be written off.</summary>
    private QuantityCost[] CostsAround(int[] quantities, int buyer, int room)
    {
        var most = overridden.Has(buyer) ? 0 : Math.Min(room, fitted.RunDown.Room(buyer, positions.PositionOf(buyer)));
        return new QuantityCosts(trials.Value.Rough(), quantities, buyer).Curve(most);
    }
}
