using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>A policy, and what it should cost a period on the forecast that it was made for.</summary>
internal sealed record MethodPlan(Policy Policy, double PredictedCost);

/// <summary>One method's stock of one product, and its accounts.</summary>
internal sealed class MethodRun(Network network, Stock opening)
{
    private readonly Replay replay = new(opening.WarehouseOnHand, opening.StorePositions);
    private readonly List<(MethodPlan Plan, PeriodOutcome Outcome)> periods = [];

    public IReadOnlyList<(MethodPlan Plan, PeriodOutcome Outcome)> Periods => periods;

    public void Step(MethodPlan plan, int[] demand) => periods.Add((plan, replay.Step(network, plan.Policy, demand)));

    /// <param name="restockingRate">What it costs to bring one unit into the warehouse.</param>
    public MethodOutcome Outcome(int holdout, double restockingRate) => new(
        periods.Aggregate(default(CostSplit), (sum, period) => sum.Plus(period.Outcome.Cost)),
        periods.Sum(period => period.Plan.PredictedCost),
        periods.Sum(period => period.Outcome.Demand),
        periods.Sum(period => period.Outcome.Served),
        Units(opening),
        Units(replay.Stock),
        restockingRate * (Units(opening) - Units(replay.Stock)),
        [.. Enumerable.Range(0, holdout).Select(period => period < periods.Count ? periods[period].Outcome.Cost.Total : 0)]);

    private static long Units(Stock stock) => stock.StorePositions.Sum(units => (long)units) + stock.WarehouseOnHand + stock.WarehouseOnOrder;
}
