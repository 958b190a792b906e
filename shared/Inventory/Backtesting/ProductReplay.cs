using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// Takes one product through the replayed periods, under all methods at once. A <see cref="Cohort"/> calls each step.
/// </summary>
internal sealed class ProductReplay
{
    private readonly ProductSales product;
    private readonly ProductTerms terms;
    private readonly BacktestOptions options;
    private readonly Network network;
    private readonly MethodPlanner planner;
    private readonly int[][] demand;
    private Past past;
    private MethodPlans? plans;
    private MethodRuns? runs;
    private DraftOrders? draft;
    private double commonCost;

    /// <exception cref="InvalidInputException">The product cannot be replayed.</exception>
    public ProductReplay(
        ProductSales product, ProductTerms terms, Past first, BacktestOptions options, CancellationToken cancellation)
    {
        (this.product, past, this.options) = (product, first, options);
        this.terms = options.PlannedAlone?.Invoke(terms) ?? terms;
        Forecast = first.Forecast(product, this.terms);
        Require.That(Forecast.HasNetwork, "", $"No forecast from the periods before the replay. {Forecast.Reason}");
        demand = ActualDemand.From(product, first.Periods);
        Require.That(demand.Length > 0, "", "It has no sales figures in the replayed periods.");

        // Every store is there from the start, because one may open on the way. Only the terms matter to a replay.
        var stores = product.Stores.Select(
            store => new Store(store.Id, ProductFit.TermsOf(store.Id, terms), new PoissonDemand(0)));
        network = new Network(terms.Warehouse, stores, terms.CostBasis, Forecast.Network.Correlation, terms.LostSales);
        planner = new MethodPlanner(network, options.Planning, cancellation);
        Supplier = options.SupplierOf?.Invoke(product.Id) ?? Supplier.None;
    }

    public string Id => product.Id;

    public Supplier Supplier { get; }

    /// <summary>How many periods it is replayed for: up to its last figure.</summary>
    public int Periods => demand.Length;

    /// <summary>From the latest replanning.</summary>
    public Forecast Forecast { get; private set; }

    public MethodRuns Runs => runs!;

    public AccuracyTally[] Accuracy { get; } = AccuracyTally.NearAndFar();

    public void Refit(Past later) => (past, Forecast) = (later, later.Forecast(product, terms));

    /// <summary>Sets each method's levels from the <see cref="Forecast"/>.</summary>
    /// <param name="commonCost">Its part of the <see cref="SupplierRhythm.CommonCost"/>.</param>
    public void Plan(ProductRhythm? rhythm, double commonCost)
    {
        foreach (var tally in Accuracy)
            tally.Add(Forecast, past.Known, product);
        (plans, this.commonCost) = (planner.Plan(past, product, rhythm?.ApplyTo(Forecast) ?? Forecast), commonCost);

        // A supplier's products are late together, since they come on one truck.
        var delays = RandomStream.ForPricing(options.Planning.Seed).Branch(Supplier == Supplier.None ? Id : Supplier.Id);
        var opening = OpeningStock(plans.Levels.Policy, plans.Textbook.Policy);
        runs ??= new MethodRuns(network, opening, new WideRandom(delays, firstRun: 0));
    }

    /// <param name="today">The period's number.</param>
    /// <returns>Null without a forecast.</returns>
    public PurchaseRequest? Request(int period, long today)
    {
        var underLimits = Supplier.HasLimits || options.Budget is not null;
        var stock = Runs.Optimized.Count() with { Today = today };
        draft = planner.Draft(plans!, stock, periodsAhead: 1 + period % options.ReplanEvery, underLimits);
        return draft?.Planned.ToRequest(Id, draft.Network);
    }

    /// <summary>Replays a period, after its <see cref="Request"/>.</summary>
    /// <param name="isInRhythm">Whether the supplier's rhythm has a review, for the methods that only follow levels.</param>
    public void Step(int period, long today, IEnumerable<PurchasedLine> purchases, bool isInRhythm)
    {
        var (sold, current) = (demand[period], plans!);
        if (options.Present is { } rule)
        {
            var own = rule.LevelsOf(Id, current.Averages);
            Runs.Present.Step(own, Rationing.Proportional, current.Averages, predictedCost: 0, sold, MayOrder);
        }

        Runs.Optimized.Step(Decide, current.Optimized.PredictedCost + commonCost, sold);
        Follow(Runs.Levels, current.Levels, current.Expected);
        Follow(Runs.Textbook, current.Textbook, current.Averages);
        Follow(Runs.TextbookSameForecast, current.TextbookSameForecast, current.Expected);

        Orders Decide(Replay replay) =>
            draft?.Settled(network, purchases)
            ?? Replenishment.Decide(network, current.Optimized.Policy, replay.Stock, MayOrder);

        void Follow(RivalRun run, MethodPlan plan, Network forecast) =>
            run.Step(
                plan.Policy.ByLocation(network),
                plan.Policy.Rationing,
                forecast,
                plan.PredictedCost + commonCost,
                sold,
                IsReviewed);

        bool MayOrder(int location) => network.TermsAt(location).AllowedDays.Includes(today);
        bool IsReviewed(int location) => MayOrder(location) && (isInRhythm || (location > 0 && network.HasWarehouse));
    }

    public MethodOutcomes Outcomes() =>
        Runs.Outcomes(options.Holdout, RestockingRate(), withPresent: options.Present is not null);

    private static double MidCycle(Levels levels) => (levels.ReorderPoint + 1.0 + levels.OrderUpTo) / 2;

    /// <summary>One rate for all methods: what their orders from the supplier cost a unit, taken together.</summary>
    private double RestockingRate()
    {
        LocationTerms[] buyers = network.HasWarehouse
            ? [network.Warehouse]
            : [.. network.Stores.Select(store => store.Terms)];
        var purchases = Runs.AlwaysReplayed.SelectMany(run => run.Periods, (_, step) => step.Outcome.Orders)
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
