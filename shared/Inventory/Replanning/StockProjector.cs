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
        var today = FittedLevels.Asking(Quantities(orders, steady), stock.Positions());
        var cycle = Math.Min(LongestCycle, (int)Math.Ceiling(Cycles.Length(steady, levels)));
        var fittedPeriods = Math.Min(periods + steady.PeriodsToShelf + cycle, Horizon.Longest(steady.Stores.Count));
        var (path, costed, _) = FittedLevels.For(Over(fittedPeriods), outlook, steady, levels, options);

        var runs = Math.Min(MostRuns, Draws / periods / steady.Stores.Count);
        var trials = new PathTrials(
            Over(periods), costed, options with { Threads = 1 }, RandomStream.ForPricing(options.Seed), runs, cancellation);
        var record = new StockRecord(steady, stock, periods, trials.Runs);
        trials.Watch(path.StartingWith(today), record.Add);
        return record.ToProjection();

        Horizon Over(int length) =>
            new(Enumerable.Range(0, length).Select(period => outlook[period]), stock.Opening, stock.Arrivals, fade: 1);
    }

    /// <summary>By location, with the warehouse first.</summary>
    private static int[] Quantities(TodaysOrders orders, Network network)
    {
        Require.That(
            orders.Warehouse is not null == network.HasWarehouse,
            "orders.warehouse",
            network.HasWarehouse ? "is missing. The network has a warehouse." : "is given, but the network has none.");
        Require.That(
            orders.Stores.Select(line => line.Id).SequenceEqual(network.Stores.Select(store => store.Id)),
            "orders.stores",
            "must have one line for each of the network's stores, in its order.");
        int[] quantities =
        [
            Require.InRange(orders.Warehouse?.Quantity ?? 0, 0, Limits.Units, "orders.warehouse.quantity"),
            .. orders.Stores.Select(
                (line, i) => Require.InRange(line.Quantity, 0, Limits.Units, $"orders.stores[{i}].quantity")),
        ];
        Require.That(
            quantities.Sum(units => (long)units) <= Limits.Units,
            "orders",
            $"add up to more than {Limits.Units:N0} units.");
        return quantities;
    }
}
