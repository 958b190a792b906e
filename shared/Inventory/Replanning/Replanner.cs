using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// The one way from a product's facts to its orders. After <see cref="Forecaster"/> come <see cref="Bound"/>,
/// <see cref="Levels"/>,
/// <see cref="Price"/>, <see cref="Decide"/> and, where the stock is known, <see cref="Order"/>. Each is a pure function,
/// so they give the same answer whether they are called in a row or by separate services.
/// </summary>
public static class Replanner
{
    /// <summary>The stages from <see cref="Bound"/> to <see cref="Decide"/>, in a row.</summary>
    /// <param name="inForce">
    /// The policy now in use, if any. The search starts from it, and it stays unless another is clearly cheaper.
    /// </param>
    /// <exception cref="InvalidInputException">
    /// The costs leave no best policy, or the stock would pass <see cref="Limits.Units"/>.
    /// </exception>
    public static PolicyDecision Run(
        Network network, Policy? inForce, PlanOptions options, CancellationToken cancellation = default)
    {
        Planner.Check(network, options);
        var (bound, proposal) = Planner.BoundAndSearch(network, options, inForce, cancellation);
        return Decide(network, Price(network, proposal, bound, inForce, options, cancellation), inForce, options);
    }

    /// <summary>What no policy can beat, and where a first search should start.</summary>
    public static BoundResult Bound(Network network, PlanOptions options, CancellationToken cancellation = default) =>
        LowerBounds.Compute(network, BoundsWanted.HighestAndStarts, options.Threads, cancellation);

    /// <summary>The cheapest policy found: from the one in force or, without that, from the bound's own levels.</summary>
    public static Proposal Levels(
        Network network,
        BoundResult? bound,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation = default) =>
        Planner.Search(network, bound?.StartingPolicies ?? [], options, inForce, cancellation);

    /// <summary>Prices the proposal and the policy in force, on random numbers that no search has seen.</summary>
    /// <param name="bound">Null if none was computed.</param>
    public static PolicyPrices Price(
        Network network,
        Proposal proposal,
        BoundResult? bound,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation = default)
    {
        var certificates = new Certificates(
            network, proposal, bound, Planner.Comparable(inForce, network, options), options, cancellation);
        return new PolicyPrices(certificates.OfProposal(), certificates.OfPolicyInForce());
    }

    /// <summary>
    /// Publishes the proposal, or keeps the policy in force if a change would save less than
    /// <see cref="PlanOptions.Margin"/>.
    /// </summary>
    public static PolicyDecision Decide(Network network, PolicyPrices prices, Policy? inForce, PlanOptions options)
    {
        var (publish, reason) = ChangeRule.Judge(network, prices, inForce, options);
        var result = publish ? prices.Proposed : prices.Kept!;
        return new PolicyDecision(publish, reason, result) { MissedTargets = result.MissedTargets(network) };
    }

    /// <summary>What to buy and ship today, each line with its reason.</summary>
    /// <param name="policy">
    /// For the forecast's <see cref="Forecast.Network"/>. Its levels are fitted to each coming period, but a location
    /// with one of the <see cref="PlanOptions.Overrides"/> follows that pair as it is.
    /// </param>
    /// <param name="periodsAhead">Today's period: 1 is the one after the last of the sales.</param>
    /// <exception cref="InvalidInputException">
    /// There is no forecast, or the policy or the stock does not fit its network.
    /// </exception>
    public static TodaysOrders Order(
        Forecast forecast,
        Policy policy,
        NetworkStock stock,
        PlanOptions options,
        int periodsAhead = 1,
        CancellationToken cancellation = default) =>
        Plan(forecast, policy, stock, options, periodsAhead, OrderDetail.Quantities, cancellation).Orders;

    /// <summary>
    /// As <see cref="Order"/>, with what the product asks of its supplier. Then <see cref="PurchasePlanner"/> decides for
    /// all
    /// of a supplier's products, and <see cref="Settle"/> gives each its final orders.
    /// </summary>
    /// <param name="underLimits">
    /// Whether the supplier has limits, or all share a budget. Without, the request allows no other quantity than its own.
    /// </param>
    /// <inheritdoc cref="Order" path="/exception"/>
    public static RequestedOrders Request(
        string product,
        Forecast forecast,
        Policy policy,
        NetworkStock stock,
        PlanOptions options,
        bool underLimits,
        int periodsAhead = 1,
        CancellationToken cancellation = default)
    {
        var detail = OrderPlanner.DetailFor(forecast.Network, underLimits);
        var (orders, planned) = Plan(forecast, policy, stock, options, periodsAhead, detail, cancellation);
        return new RequestedOrders(orders, planned.ToRequest(product, forecast.Network!));
    }

    /// <summary>A product's orders with its supplier's decision in them, and their reasons worked out anew.</summary>
    /// <param name="requested">From <see cref="Request"/>, on the same forecast and stock.</param>
    /// <param name="purchases">The product's lines of its <see cref="PurchaseOrder"/>.</param>
    /// <inheritdoc cref="Order" path="/exception"/>
    public static TodaysOrders Settle(
        Forecast forecast,
        NetworkStock stock,
        TodaysOrders requested,
        IEnumerable<PurchasedLine> purchases,
        PlanOptions options,
        int periodsAhead = 1,
        CancellationToken cancellation = default)
    {
        var changed = purchases.Where(line => line.Limit is not null).ToDictionary(line => line.Location);
        if (changed.Count == 0)
            return requested;

        var (network, outlook) = From(forecast, periodsAhead);
        var dated = DatedStock.Of(stock, network);
        var quantities = PlannedOrders.Settle(outlook[0], dated, requested.ByLocation(network), changed.Values);
        var reasons = OrderReasons.For(outlook, dated, quantities, options.Seed, cancellation);
        return new TodaysOrders(
            requested.Warehouse is { } purchase ? Settled(purchase, 0) : null,
            [.. requested.Stores.Select((line, i) => Settled(line, i + 1))]);

        OrderLine Settled(OrderLine line, int location)
        {
            var bought = location == 0 || !network.HasWarehouse ? changed.GetValueOrDefault(network.IdAt(location)) : null;
            var limit = bought?.Limit ?? line.Limit;
            return line with { Quantity = quantities[location], Reason = reasons[location], Limit = limit };
        }
    }

    /// <summary>
    /// How stock is likely to run if <paramref name="orders"/> are placed today, and the policy's levels, fitted to each
    /// period, are followed after that. It is simulated on random numbers that no search has seen.
    /// </summary>
    /// <param name="orders">
    /// From <see cref="Order"/>, with any quantities changed. They are rounded up to packs and minimum orders, and
    /// shipments are cut to what the warehouse has.
    /// </param>
    /// <param name="periodsAhead">Today's period: 1 is the one after the last of the sales.</param>
    /// <param name="periods">How many to project, today's included: at most 1,000, and 100,000 over all stores.</param>
    /// <exception cref="InvalidInputException">
    /// There is no forecast, or the policy, the stock or the orders do not fit its network.
    /// </exception>
    public static StockProjection Project(
        Forecast forecast,
        Policy policy,
        NetworkStock stock,
        TodaysOrders orders,
        PlanOptions options,
        int periodsAhead = 1,
        int periods = 13,
        CancellationToken cancellation = default)
    {
        var (network, outlook) = From(forecast, periodsAhead);
        Require.InRange(periods, 1, Horizon.Longest(network.Stores.Count), "periods");
        (var levels, options) = FittedLevels.InForce(policy, network, options);
        var dated = DatedStock.Of(stock, network);
        return StockProjector.Project(network, outlook, levels, dated, orders, options, periods, cancellation);
    }

    private static (TodaysOrders Orders, PlannedOrders Planned) Plan(
        Forecast forecast,
        Policy policy,
        NetworkStock stock,
        PlanOptions options,
        int periodsAhead,
        OrderDetail detail,
        CancellationToken cancellation)
    {
        var (network, outlook) = From(forecast, periodsAhead);
        var dated = DatedStock.Of(stock, network);
        var planned = OrderPlanner.Plan(network, outlook, policy, dated, options, detail, cancellation);
        var reasons = OrderReasons.For(outlook, dated, planned.Quantities, options.Seed, cancellation);
        OrderLine[] stores = [.. network.Stores.Select((_, i) => Line(i + 1))];
        var orders = new TodaysOrders(network.HasWarehouse ? Line(0) : null, stores);
        return (orders, planned);

        OrderLine Line(int location)
        {
            var (position, levels, request, quantity, limit, _, _) = planned.Locations[location];
            return new(network.IdAt(location), quantity, position, levels, request, reasons[location]) { Limit = limit };
        }
    }

    private static (Network Steady, Outlook Outlook) From(Forecast forecast, int periodsAhead)
    {
        Require.That(forecast.HasNetwork, "", $"There is no forecast. {forecast.Reason}");
        NetworkRules.CheckOptimumExists(forecast.Network);
        return (forecast.Network, new Outlook(forecast, Require.InRange(periodsAhead, 1, Limits.LeadTime, "periodsAhead")));
    }
}
