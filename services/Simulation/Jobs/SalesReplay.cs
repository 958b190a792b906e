using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Simulation.Jobs;

/// <summary>
/// A backtest of one product. Its forecasts learn from it and its likes alone: the shared patterns have seen the future.
/// </summary>
internal sealed class SalesReplay
{
    private const int ShortestHoldout = 2;

    /// <summary>Stores times replannings. A larger product is replanned less often.</summary>
    private const int MostStorePlans = 400;

    /// <summary>
    /// How far a replay's fill rate may lie below the stores' lowest target before that counts as a miss.
    /// </summary>
    private const double FillRateTolerance = 0.01;

    private readonly ReplayFacts facts;
    private readonly int holdout;

    /// <param name="holdout">The periods to replay; fewer if that would be more than half of the history.</param>
    /// <param name="replanEvery">The fewest periods between two settings of the levels.</param>
    public SalesReplay(ReplayFacts facts, int holdout, int replanEvery = 1)
    {
        this.facts = facts;
        this.holdout = Math.Min(holdout, facts.Sales.Periods.Count / 2);
        var affordable = (this.holdout * facts.Sales.Stores.Count - 1) / MostStorePlans + 1;
        ReplanEvery = Math.Min(this.holdout, Math.Max(replanEvery, affordable));
    }

    public int ReplanEvery { get; }

    /// <summary>Why it cannot be run; null if it can.</summary>
    public string? Obstacle =>
        holdout < ShortestHoldout ? $"A backtest needs at least {2 * ShortestHoldout} periods of sales."
        : !facts.Sales.Stores.Any(store => store.Units.SkipLast(holdout).Any(units => units > 0))
            ? $"It had not sold before the last {holdout} periods, which a backtest would replay."
        : null;

    /// <summary>Levels that a planner has set are left out: they were set for today's demand.</summary>
    public BacktestResult Run(string product, PlanOptions planning, PresentRule? present, CancellationToken cancellation)
    {
        var options = new BacktestOptions(holdout)
        {
            ReplanEvery = ReplanEvery,
            Present = present,
            Product = product,
            Planning = planning with { SetByHand = null, Overrides = [] },
        };
        var terms = WithoutUnitCosts(facts.Terms);
        return Backtester.Run(HistoryOf(product), _ => terms, options, cancellation);
    }

    /// <summary>A replay counts the fill rate of all stores together, so it is held against their lowest target.</summary>
    public bool MissesTarget(MethodOutcome outcome) =>
        outcome.FillRate < facts.Terms.Stores.Values.Min(terms => terms.FillRateTarget) - FillRateTolerance;

    private SalesHistory HistoryOf(string product)
    {
        var calendar = new SalesHistory(facts.Sales.Periods, facts.Sales.PeriodsPerYear, [])
        {
            DatedByEnd = facts.DatedByEnd,
        };
        var products = facts.Likes.Prepend(new LikeProduct(product, facts.Sales.Stores, facts.Drivers, facts.Inputs))
            .Select(each => new ProductSales(each.Id, [.. each.Stores.Select(store => store.ToSales())])
            {
                Drivers = each.Drivers.ToSeries(calendar),
                Inputs = each.Inputs,
            });
        return calendar with { Products = [.. products] };
    }

    /// <summary>Over a short replay, purchases would swamp the saving, and tell mostly who ordered last.</summary>
    private static ProductTerms WithoutUnitCosts(ProductTerms terms) => new(
        terms.Warehouse with { UnitCost = 0 },
        terms.Stores.ToDictionary(store => store.Key, store => store.Value with { UnitCost = 0 }),
        terms.CostBasis,
        terms.LostSales);
}
