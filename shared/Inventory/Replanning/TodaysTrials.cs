using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// Prices today's quantities by simulating what follows from the real stock, when later periods keep to their levels.
/// Quantities are by location, with the warehouse first. Today's surcharges are left out: the supplier's order as a whole
/// is set against its order cost.
/// </summary>
/// <param name="Network">Gives the terms.</param>
internal sealed record TodaysTrials(Network Network, Horizon Horizon, LevelPath Path, Stock Stock, PathTrials Trials)
{
    private readonly Dispatcher dispatcher = new(Horizon.Periods[0], Rationing.Marginal);

    /// <summary>The quantities in whole packs, and within the warehouse's stock.</summary>
    public int[] Dispatched(int[] wanted)
    {
        var orders = Replenishment.Decide(Network, dispatcher, Asking(wanted), Stock);
        return [orders.Warehouse, .. orders.Shipments];
    }

    /// <summary>Each run's cost a period.</summary>
    public double[] RunCosts(int[] quantities) => Shifted(Trials.RunCosts(PathFrom(quantities)), -Surcharges(quantities));

    /// <summary>As <see cref="PathTrials.Beats"/>.</summary>
    /// <returns>Each run's cost, or null if it does not beat its rival.</returns>
    public double[]? CostsIfCheaper(int[] quantities, double[] rivalCosts, double clearLoss, double clearGain)
    {
        var (costs, surcharges) = (new double[Trials.Runs], Surcharges(quantities));
        return Trials.Beats(PathFrom(quantities), Shifted(rivalCosts, surcharges), costs, clearLoss, clearGain)
            ? Shifted(costs, -surcharges)
            : null;
    }

    /// <summary>What some runs cost beyond others, over the whole horizon.</summary>
    public Estimate Extra(double[] costs, double[] beyond)
    {
        var perPeriod = Estimate.OfDifference(costs, beyond);
        return new Estimate(Horizon.Length * perPeriod.Mean, Horizon.Length * perPeriod.HalfWidth95);
    }

    /// <summary>The same on a part of the runs, for figures that need not be as sharp as the choice of today's order.</summary>
    public TodaysTrials Rough() => this with { Trials = Trials.OnFewerRuns(Trials.Runs / 4) };

    /// <summary>The same, but in one later period a location orders up to its level wherever it stands.</summary>
    public TodaysTrials ToppingUp(int location, int period)
    {
        Levels[] pairs = [.. Path[period]];
        pairs[location] = pairs[location] with { ReorderPoint = pairs[location].OrderUpTo - 1 };
        return this with { Path = Path.With(period, pairs) };
    }

    public Levels[] Asking(int[] quantities) => FittedLevels.Asking(quantities, Stock);

    /// <summary>The forecast for an average period of the horizon.</summary>
    public double MeanDemand(int location) => Horizon.Average.MeanDemandAt(location);

    /// <summary>The deviation of the demand that an order has to cover, or a period's demand if that is more.</summary>
    public double Spread(int location)
    {
        var stores = location == 0 ? Enumerable.Range(0, Network.Stores.Count) : [location - 1];
        var terms = Network.TermsAt(location);
        var periods = terms.Reviews.LongestGap + (location == 0 ? Network.PeriodsToShelf : terms.LongestLeadTime);
        var demands = stores.Select(store => Horizon.DemandOver(store, 0, periods)).ToList();
        return Math.Max(Math.Sqrt(demands.Sum(demand => demand.Variance)), demands.Sum(demand => demand.Mean) / periods);
    }

    private static double[] Shifted(double[] costs, double by) =>
        by == 0 ? costs : Array.ConvertAll(costs, cost => cost + by);

    private LevelPath PathFrom(int[] quantities) => Path.With(0, Asking(quantities));

    private double Surcharges(int[] quantities) => Network.Buyers
        .Where(buyer => quantities[buyer] > 0)
        .Sum(buyer => Network.TermsAt(buyer).Joint?.Surcharge / Horizon.Length ?? 0);
}
