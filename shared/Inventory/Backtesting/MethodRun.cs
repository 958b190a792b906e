using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>One method's stock of one product, and its accounts.</summary>
internal sealed class MethodRun(Network network, Stock opening, WideRandom delays)
{
    private readonly Replay replay = new(opening.WarehouseOnHand, opening.StorePositions, delays);
    private readonly List<(double PredictedCost, PeriodOutcome Outcome)> periods = [];

    public IReadOnlyList<(double PredictedCost, PeriodOutcome Outcome)> Periods => periods;

    /// <summary>The stock with which the next period starts.</summary>
    public NetworkStock Count()
    {
        replay.Receive(network);
        return replay.Count(network);
    }

    public bool HasBought(int period) => period < periods.Count && periods[period].Outcome.Orders.Warehouse > 0;

    /// <summary>Adds a part of a supplier's order cost to a period.</summary>
    public void Charge(int period, double orderCost)
    {
        var (predicted, outcome) = periods[period];
        periods[period] = (predicted, outcome with { Cost = outcome.Cost.Plus(new CostSplit(0, 0, orderCost, 0)) });
    }

    public void Step(Func<Replay, Orders> decide, double predictedCost, int[] demand) =>
        periods.Add((predictedCost, replay.Step(network, decide, demand)));

    /// <param name="restockingRate">What it costs to buy one unit.</param>
    public MethodOutcome Outcome(int holdout, double restockingRate) => new(
        periods.Aggregate(default(CostSplit), (sum, period) => sum.Plus(period.Outcome.Cost)),
        periods.Sum(period => period.PredictedCost),
        periods.Sum(period => period.Outcome.Demand),
        periods.Sum(period => period.Outcome.Served),
        Units(opening),
        Units(replay.Stock),
        restockingRate * (Units(opening) - Units(replay.Stock)),
        [.. Enumerable.Range(0, holdout).Select(period => period < periods.Count ? periods[period].Outcome.Cost.Total : 0)])
    {
        MeanStock = periods.Sum(period => OnShelves(period.Outcome)) / holdout,
    };

    private static double OnShelves(PeriodOutcome outcome) =>
        outcome.WarehouseOnHand + outcome.StoreLevels.Sum(level => Math.Max(0.0, level));

    private static long Units(Stock stock) => stock.StorePositions.Sum(units => (long)units) + stock.WarehouseOnHand + stock.WarehouseOnOrder;
}
