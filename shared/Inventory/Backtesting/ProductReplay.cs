using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Takes one product through the replayed periods, under all methods at once.</summary>
internal sealed class ProductReplay
{
    private readonly ProductSales product;
    private readonly ProductTerms terms;
    private readonly Past[] pasts;
    private readonly BacktestOptions options;
    private readonly Network network;
    private readonly MethodPlanner planner;
    private readonly int[][] demand;
    private readonly MethodRun optimized;
    private readonly RivalRun levels;
    private readonly RivalRun textbook;
    private readonly RivalRun textbookSameForecast;
    private readonly RivalRun present;
    private MethodPlans plans;
    private int period;

    /// <exception cref="InvalidInputException">The product cannot be replayed.</exception>
    public ProductReplay(ProductSales product, ProductTerms terms, Past[] pasts, BacktestOptions options, CancellationToken cancellation)
    {
        (this.product, this.terms, this.pasts, this.options) = (product, terms, pasts, options);
        var opening = pasts[0].Forecast(product, terms);
        Require.That(opening.HasNetwork, "", $"No forecast from the periods before the replay. {opening.Reason}");
        demand = ActualDemand.From(product, pasts[0].Periods);
        Require.That(demand.Length > 0, "", "It has no sales figures in the replayed periods.");

        // Every store is there from the start, because one may open on the way. Only the terms matter to a replay.
        network = opening.Network.WithStores(product.Stores.Select(store => new Store(store.Id, ProductFit.TermsOf(store.Id, terms), new PoissonDemand(0))));
        planner = new MethodPlanner(network, options.Planning, cancellation);
        plans = Plan(pasts[0], opening);
        var stock = OpeningStock(plans.Levels.Policy, plans.Textbook.Policy);
        optimized = new MethodRun(network, stock);
        (levels, textbook, textbookSameForecast) = (new(network, stock), new(network, stock), new(network, stock));
        present = new RivalRun(network, stock, watchesOwnStock: true);
    }

    /// <summary>Of the methods that are always replayed.</summary>
    public IReadOnlyList<MethodRun> Runs => [optimized, levels.AsItIs, textbook.AsItIs, textbookSameForecast.AsItIs];

    public AccuracyTally[] Accuracy { get; } = AccuracyTally.NearAndFar();

    /// <summary>Replays the next period; false if there is none.</summary>
    public bool Advance()
    {
        if (period == demand.Length)
            return false;
        var (replanning, sinceReplanning) = Math.DivRem(period, options.ReplanEvery);
        if (period > 0 && sinceReplanning == 0)
            plans = Plan(pasts[replanning], pasts[replanning].Forecast(product, terms));

        var sold = demand[period++];
        if (options.Present is { } rule)
            present.Step(rule.LevelsOf(product.Id, plans.Averages), Rationing.Proportional, plans.Averages, 0, sold);
        optimized.Step(replay => planner.Order(plans, replay, 1 + sinceReplanning), plans.Optimized.PredictedCost, sold);
        Follow(levels, plans.Levels, plans.Expected);
        Follow(textbook, plans.Textbook, plans.Averages);
        Follow(textbookSameForecast, plans.TextbookSameForecast, plans.Expected);
        return true;

        void Follow(RivalRun run, MethodPlan plan, Network forecast) =>
            run.Step(plan.Policy.ByLocation(network), plan.Policy.Rationing, forecast, plan.PredictedCost, sold);
    }

    public MethodOutcomes Outcomes()
    {
        var (holdout, rate) = (options.Holdout, RestockingRate());
        return new MethodOutcomes(
            optimized.Outcome(holdout, rate),
            textbook.Outcome(holdout, rate),
            textbookSameForecast.Outcome(holdout, rate))
        {
            Levels = levels.Outcome(holdout, rate),
            Present = options.Present is null ? null : present.Outcome(holdout, rate),
        };
    }

    private MethodPlans Plan(Past past, Forecast forecast)
    {
        foreach (var tally in Accuracy)
            tally.Add(forecast, past.Known, product);
        return planner.Plan(past, product, forecast);
    }

    private static double MidCycle(Levels levels) => (levels.ReorderPoint + 1.0 + levels.OrderUpTo) / 2;

    /// <summary>One rate for all methods: what their orders from the supplier cost a unit, taken together.</summary>
    private double RestockingRate()
    {
        LocationTerms[] buyers = network.HasWarehouse
            ? [network.Warehouse]
            : [.. network.Stores.Select(store => store.Terms)];
        var purchases = Runs.SelectMany(run => run.Periods, (_, step) => step.Outcome.Orders)
            .SelectMany(
                orders => buyers.Zip(
                    network.HasWarehouse ? [orders.Warehouse] : orders.Shipments,
                    (terms, units) => (Terms: terms, Units: units)))
            .Where(purchase => purchase.Units > 0)
            .ToList();
        return purchases.Count == 0
            ? buyers.Average(terms => terms.UnitCost)
            : purchases.Sum(
                purchase =>
                    purchase.Terms.OrderCost + purchase.Terms.UnitCost * purchase.Units) / purchases.Sum(purchase =>
                        (double)purchase.Units);
    }

    /// <summary>Halfway between the two rivals' mid-cycle positions, so that neither starts nearer to where it wants to be.</summary>
    private Stock OpeningStock(Policy one, Policy other)
    {
        int[] positions = [.. one.ByLocation(network).Zip(other.ByLocation(network), (a, b) => (int)Math.Max(0, Math.Round((MidCycle(a) + MidCycle(b)) / 2)))];
        return new Stock((int)Math.Max(0, positions[0] - positions.Skip(1).Sum(units => (long)units)), 0, positions[1..]);
    }
}
