using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// A product's demand in each period from today on, worked out as far as it is asked for. It belongs to one thread.
/// </summary>
/// <param name="networkAt">For a period, of which today's is 0.</param>
internal sealed class Outlook(Func<int, Network> networkAt, int?[] lastPeriods)
{
    /// <summary>
    /// A store whose demand has changed by less than this share keeps its table, which spares most of the time and
    /// memory.
    /// </summary>
    private const double Unchanged = 0.02;

    private readonly List<Network> periods = [];

    /// <param name="periodsAhead">Today's period, of which the first after the sales is 1.</param>
    public Outlook(Forecast forecast, int periodsAhead)
        : this(
            period => forecast.NetworkAt(periodsAhead + period),
            [.. forecast.Network!.Stores.Select((_, store) => forecast.LastPeriodOf(store) - periodsAhead)])
    {
    }

    /// <summary>By store: its last period on sale, of which today's is 0. Null if it has no end.</summary>
    public IReadOnlyList<int?> LastPeriods => lastPeriods;

    /// <param name="period">Today's is 0.</param>
    public Network this[int period]
    {
        get
        {
            while (periods.Count <= period)
                periods.Add(Next());
            return periods[period];
        }
    }

    /// <summary>That of a network of one of the stores alone.</summary>
    public Outlook OfStore(int store) =>
        new(period => this[period].WithStores([this[period].Stores[store]]), [lastPeriods[store]]);

    private static bool IsAlike(DemandDistribution one, DemandDistribution other) =>
        Math.Abs(one.Mean - other.Mean) <= Unchanged * Math.Min(one.Mean, one.Sd)
            && Math.Abs(one.Sd - other.Sd) <= Unchanged * one.Sd;

    private Network Next()
    {
        var next = networkAt(periods.Count);
        return periods is [.., var last]
            ? next.WithStores(
                next.Stores.Zip(last.Stores, (store, before) => IsAlike(before.Demand, store.Demand) ? before : store))
            : next;
    }
}
