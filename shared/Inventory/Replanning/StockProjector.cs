using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>Simulates from the real stock, with today's orders and then the policy's levels.</summary>
internal static class StockProjector
{
    /// <summary>A mean is then good to about a twentieth of the outcomes' deviation.</summary>
    private const int MostRuns = 512;

    /// <summary>The demands that are drawn, at most. Only networks of hundreds of stores get fewer runs for it.</summary>
    private const double Draws = 2_000_000;

    /// <summary>
    /// Levels are fitted to the demand of their cycle, but past this many periods it is taken to stay as it is.
    /// </summary>
    private const int LongestCycle = 120;

    public static StockProjection Project(
        Network steady,
        Outlook outlook,
        Levels[] levels,
        DatedStock stock,
        TodaysOrders orders,
        PlanOptions options,
        int periods,
        CancellationToken cancellation)
    {
        var (quantities, positions) = (orders.ByLocation(steady), stock.Positions());
        var today = FittedLevels.Asking(quantities, positions);
        var cycle = Math.Min(LongestCycle, (int)Math.Ceiling(Cycles.Length(steady, levels)));
        var fittedPeriods = Math.Min(periods + steady.PeriodsToShelf + cycle, Horizon.Longest(steady.Stores.Count));
        var (path, costed, _) = FittedLevels.For(Over(fittedPeriods), outlook, steady, levels, options);

        var runs = Math.Min(MostRuns, Draws / periods / steady.Stores.Count);
        var reviewed = ComingReviews.From(costed, stock.Today, NextReview);
        var random = RandomStream.ForPricing(options.Seed);
        var trials = new PathTrials(Over(periods), reviewed, options with { Threads = 1 }, random, runs, cancellation);
        var record = new StockRecord(steady, stock, periods, trials.Runs);
        trials.Watch(path.With(0, today), record.Add);
        return record.ToProjection();

        // Without an order today, the supplier's rhythm goes on as if the last order had left the position at its level.
        int NextReview(int location)
        {
            var (interval, demand) = (steady.TermsAt(location).Reviews.Cycle, steady.MeanDemandAt(location));
            var periodsSince = demand > 0 ? (path[0][location].OrderUpTo - positions.PositionOf(location)) / demand : 0;
            return quantities[location] > 0 ? 0 : (int)Math.Clamp(Math.Round(interval - periodsSince), 1, interval);
        }

        Horizon Over(int length) =>
            new(Enumerable.Range(0, length).Select(period => outlook[period]), stock.Opening, stock.Arrivals, fade: 1);
    }
}
