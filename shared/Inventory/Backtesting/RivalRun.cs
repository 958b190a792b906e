using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// A method that follows plain levels. It is replayed as it is, and also with less and more safety stock, which shows
/// what it would cost at another method's fill rate.
/// </summary>
/// <param name="watchesOwnStock">
/// Whether the warehouse's pair applies to its own stock, as a <see cref="PresentRule"/>'s does.
/// </param>
internal sealed class RivalRun(Network network, Stock opening, WideRandom delays, bool watchesOwnStock = false)
{
    /// <summary>
    /// Added to each store's levels, in deviations of its demand over the lead time and until the next review.
    /// </summary>
    private static readonly double[] SafetyStocks =
        [-3, -2, -1.25, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5];

    private readonly MethodRun[] runs = [.. SafetyStocks.Select(_ => new MethodRun(network, opening, delays))];

    public IReadOnlyList<MethodRun> Runs => runs;

    public MethodRun AsItIs => runs[Array.IndexOf(SafetyStocks, 0)];

    /// <param name="forecast">Gives the deviations, for all stores.</param>
    /// <param name="isReviewed">By location.</param>
    public void Step(
        Levels[] levels,
        Rationing rationing,
        Network forecast,
        double predictedCost,
        int[] demand,
        Func<int, bool> isReviewed)
    {
        static double Deviation(Store store) =>
            store.Terms.SpreadOver(store.Terms.PeriodsCovered, store.Demand.Mean, store.Demand.Sd);
        double[] deviations = [.. forecast.Stores.Select(Deviation)];
        var dispatcher = new Dispatcher(forecast, rationing);
        foreach (var (run, safetyStock) in runs.Zip(SafetyStocks))
        {
            var shifted = FillRateTargets.Shift(levels, [.. deviations.Select(sd => Point.Round(safetyStock * sd))]);
            run.Step(Decide, predictedCost, demand);

            Orders Decide(Replay replay) => watchesOwnStock
                ? PresentRule.Decide(network, [levels[0], .. shifted[1..]], replay.Stock, isReviewed)
                : Replenishment.Decide(network, dispatcher, shifted, replay.Stock, isReviewed);
        }
    }

    public MethodOutcome Outcome(int holdout, double restockingRate) => AsItIs.Outcome(holdout, restockingRate) with
    {
        BySafetyStock =
        [
            .. runs.Select(run => run.Outcome(holdout, restockingRate).Figures),
        ],
    };
}
