using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>One location's part of today's decision.</summary>
/// <param name="Request">What its levels ask for.</param>
internal readonly record struct PlannedOrder(int Position, Levels Levels, int Request, int Quantity);

/// <summary>
/// From a policy to today's orders: its levels are fitted to each coming period, and a <see cref="Lookahead"/> starts
/// from today's.
/// </summary>
internal static class OrderPlanner
{
    /// <summary>Costs count in full for the lead time and one order cycle, and fade over this many more cycles.</summary>
    private const int FadingCycles = 2;

    /// <summary>
    /// Over longer cycles than this, today's order is a small matter that a simulation of bearable length cannot
    /// settle.
    /// </summary>
    private const int LongestCycle = 120;

    /// <summary>The demands that a lookahead draws, at the usual effort. They grow with its square root.</summary>
    private const double Draws = 120_000;

    private const int MostRuns = 4_096;

    /// <returns>By location, with the warehouse first.</returns>
    public static PlannedOrder[] Plan(
        Network steady,
        Outlook outlook,
        Policy policy,
        DatedStock stock,
        PlanOptions options,
        CancellationToken cancellation)
    {
        (var levels, options) = FittedLevels.InForce(policy, steady, options);
        if (steady.HasWarehouse)
            return Together(steady, outlook, levels, stock, options, cancellation);

        // With direct supply the stores share nothing.
        var stores = steady.Stores.Select((store, i) => Together(
            steady.WithStores([store]),
            outlook.OfStore(i),
            [Levels.Idle, levels[i + 1]],
            stock.OfStore(i),
            options,
            cancellation)[1]);
        return [default, .. stores];
    }

    private static PlannedOrder[] Together(
        Network steady,
        Outlook outlook,
        Levels[] levels,
        DatedStock stock,
        PlanOptions options,
        CancellationToken cancellation)
    {
        var lead = steady.PeriodsToShelf + 1;
        var cycle = (int)Math.Ceiling(Cycles.Length(steady, levels));
        var longest = Horizon.Longest(steady.Stores.Count);
        var wanted = lead + (1 + FadingCycles) * cycle;
        var looksAhead = cycle <= LongestCycle && wanted <= longest;
        var length = looksAhead ? wanted : Math.Min(lead + Math.Min(cycle, LongestCycle), longest);
        var horizon = new Horizon(
            Enumerable.Range(0, length).Select(period => outlook[period]),
            stock.Opening,
            stock.Arrivals,
            fade: FadingCycles * cycle);

        var (path, costed, runDown) = FittedLevels.For(horizon, outlook, steady, levels, options);
        var positions = stock.Positions();
        var byLevels = Replenishment.Decide(steady, new Dispatcher(steady, options.Rationing), path[0], positions);

        int[] quantities = [byLevels.Warehouse, .. byLevels.Shipments];
        int[] requests = [byLevels.Warehouse, .. byLevels.Requests];
        var overridden = FixedPairs.Of(steady, options);
        if (looksAhead)
        {
            var runs = Math.Min(MostRuns, Math.Sqrt(options.Effort) * Draws / length / steady.Stores.Count);
            var trials = new PathTrials(
                horizon,
                costed,
                options,
                RandomStream.ForSearch(options.Seed).Branch(Stage.Lookahead),
                runs,
                cancellation);
            quantities = new Lookahead(horizon, path, positions, trials, overridden, requests).Run(quantities);
        }

        return [.. quantities.Select(OrderAt)];

        PlannedOrder OrderAt(int quantity, int location)
        {
            var position = positions.PositionOf(location);
            var limited = overridden.Has(location) ? quantity : runDown.Limited(location, position, quantity);
            return new PlannedOrder(position, path[0][location], requests[location], limited);
        }
    }
}
