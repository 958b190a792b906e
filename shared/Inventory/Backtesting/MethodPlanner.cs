using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Plans one product by each method, again and again, from what was known at the time.</summary>
/// <param name="allStores">Every store that the product ever has, without demand.</param>
internal sealed class MethodPlanner(Network allStores, PlanOptions planning, CancellationToken cancellation)
{
    /// <summary>A backtest replans every product in every period, which at the full effort would take hours.</summary>
    private const double ShareOfEffort = 0.1;

    private readonly PlanOptions options =
        planning with { Threads = 1, Progress = null, Effort = Math.Max(0.05, ShareOfEffort * planning.Effort) };
    private Policy? best;
    private Policy? levels;

    public MethodPlans Plan(Past past, ProductSales product, Forecast forecast)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!forecast.HasNetwork)
        {
            var idle = new MethodPlan(ForAllStores(null), 0);
            return new MethodPlans(forecast, null, allStores, allStores, idle, idle, idle, idle);
        }

        var network = forecast.Network;
        var plain = Replan(network, levels, PolicyRule.MinMax);
        best = PolicyKinds.HasOthers(network) ? Replan(network, best, PolicyRule.Best).Policy : plain.Policy;
        levels = plain.Policy;

        var averages = MovingAverage.For(network, past.Of(product));
        var prediction = Prediction(past, product);
        var ofLevels = Priced(network, levels);
        return new MethodPlans(
            forecast,
            best,
            WithAllStores(network),
            WithAllStores(averages),
            best.Equals(levels) ? ofLevels : Priced(network, best),
            ofLevels,
            Priced(averages, TextbookPolicy.Cheapest(averages, options)),
            Priced(network, plain.Textbook.Policy));

        MethodPlan Priced(Network on, Policy policy) =>
            new(ForAllStores(policy), Simulator.Price(on, policy, prediction, cancellation).Cost.Mean);
    }

    /// <summary>What <c>replenish</c> would like to order. Null without a forecast.</summary>
    /// <param name="periodsAhead">1 in the period of the replanning.</param>
    public DraftOrders? Draft(MethodPlans plans, NetworkStock counted, int periodsAhead, bool underLimits)
    {
        if (plans is not { Forecast.Network: { } network, Best: { } policy })
            return null;

        var (stock, outlook) = (DatedStock.Of(counted, network), new Outlook(plans.Forecast, periodsAhead));
        var detail = OrderPlanner.DetailFor(network, underLimits);
        var planned = OrderPlanner.Plan(network, outlook, policy, stock, options, detail, cancellation);
        return new DraftOrders(outlook[0], stock, planned);
    }

    /// <summary>
    /// The replanning step. A replay shows no gap, so the bound is computed only where the search starts from it.
    /// </summary>
    private PlanResult Replan(Network network, Policy? inForce, PolicyRule rule)
    {
        var ruled = options with { Rule = rule };
        var bound = Planner.WarmStart(inForce, network, ruled) is null
            ? Replanner.Bound(network, ruled, cancellation)
            : null;
        var proposal = Replanner.Levels(network, bound, inForce, ruled, cancellation);
        return Replanner.Decide(
            network, Replanner.Price(network, proposal, bound, inForce, ruled, cancellation), inForce, ruled)
            .Result;
    }

    /// <summary>
    /// A short simulation, with random numbers of its own for each product and period, so that its errors cancel in the
    /// totals.
    /// </summary>
    private SimulationOptions Prediction(Past past, ProductSales product)
    {
        var stream = RandomStream.ForPricing(planning.Seed).Branch(product.Id);
        return new() { Seed = (int)stream.Bits(past.Periods), Threads = 1, Runs = 16, Periods = 250 };
    }

    private Network WithAllStores(Network network)
    {
        var byId = network.Stores.ToDictionary(store => store.Id);
        return allStores.WithStores(allStores.Stores.Select(store => byId.GetValueOrDefault(store.Id, store)));
    }

    /// <summary>A location without a forecast is idle.</summary>
    private Policy ForAllStores(Policy? policy)
    {
        var byId = (policy?.Stores ?? []).ToDictionary(store => store.Id, store => store.ToLevels());
        Levels[] pairs =
        [
            policy?.Warehouse ?? Levels.Idle,
            .. allStores.Stores.Select(store => byId.GetValueOrDefault(store.Id, Levels.Idle)),
        ];
        return Policy.FromLocations(allStores, pairs, policy?.Rationing ?? Rationing.Proportional);
    }
}
