using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Plans for a forecast that changes by period, over a finite horizon (Chen and Wang, 2002).</summary>
public static class HorizonPlanner
{
    private const int PricingRuns = 16_384;

    /// <summary>The best levels found for each period, priced on fresh random numbers beside the best constant ones and a proven lower bound.</summary>
    /// <exception cref="InvalidInputException">The costs leave no best policy, or the options have overrides.</exception>
    public static HorizonResult Optimize(Horizon horizon, PlanOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new PlanOptions();
        Require.That(
            options.Overrides.Count == 0, "overrides", "do not apply to a horizon, whose levels change by period.");
        var (bound, relaxed) = HorizonBounds.Compute(horizon, options.Threads, cancellation);
        var (changing, constant) = new PathSearch(horizon, options, cancellation).Run(relaxed);

        var trials = new PathTrials(horizon, horizon.Average, options, RandomStream.ForPricing(options.Seed), PricingRuns, cancellation);
        var (report, costs) = trials.Report(changing);
        var (constantReport, constantCosts) = trials.Report(constant);
        var alternative = new Alternative(
            Policy.FromLocations(horizon.Average, constant.First, options.Rationing),
            constantReport.Cost,
            constantReport.FillRate,
            Estimate.Of([.. constantCosts.Zip(costs, (cost, other) => cost - other)]));
        return new HorizonResult(changing.ToPeriods(), options.Rationing, report, bound, alternative);
    }

    /// <summary>The average cost a period that no policy of any kind can go below, from the horizon's opening stock.</summary>
    /// <param name="threads">The most to use. The result is the same for any number.</param>
    /// <exception cref="InvalidInputException">The costs leave no best policy.</exception>
    public static BoundResult Bound(Horizon horizon, int threads = 1, CancellationToken cancellation = default) =>
        HorizonBounds.Compute(horizon, threads, cancellation).Bound;
}
