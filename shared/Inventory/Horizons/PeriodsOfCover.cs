using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// Fits constant levels to a changing forecast. A level is read as the demand of so many periods plus so many deviations
/// of it, and becomes the same of the coming periods. That keeps the rhythm between the warehouse's orders and the
/// stores', and on steady demand it changes nothing.
/// </summary>
internal sealed class PeriodsOfCover
{
    private readonly Horizon horizon;

    /// <summary>
    /// Location 0 is the warehouse, whose demand is the stores' and whose safety stock is the sum of theirs.
    /// </summary>
    private readonly Location[] locations;

    /// <param name="steady">The network that the constant levels are for, with a backorder cost at every store.</param>
    public PeriodsOfCover(Horizon horizon, Network steady)
    {
        this.horizon = horizon;
        Location[] stores =
        [
            .. steady.Stores.Select((store, i) => new Location(
                Moments.Of(store),
                [.. horizon.Periods.Select(period => Moments.Of(period.Stores[i]))],
                store.Terms.LeadTime,
                store.Terms.PeriodsCovered,
                Deviations(steady.FullTerms(store)))),
        ];
        var warehouse = new Location(
            Moments.Sum(stores.Select(store => store.Steady)),
            [.. horizon.Periods.Select((_, period) => Moments.Sum(stores.Select(store => store.ByPeriod[period])))],
            steady.Warehouse.LeadTime + stores.Min(store => store.LeadTime),
            steady.Warehouse.PeriodsCovered + stores.Min(store => store.Covered) - 1,
            stores.Average(store => store.Deviations));
        locations = [warehouse, .. stores];
    }

    public LevelPath Stretch(Point constant) => new(horizon, period => In(period, constant));

    public Point In(int period, Point constant)
    {
        double[] values = [.. constant.Values];
        foreach (var (index, location) in locations.Index())
        {
            // The lowest position that needs no order stands in for the reorder point, so that a top-up stays a top-up.
            values[2 * index] = Fit(values[2 * index] + 1, location, period) - 1;
            values[2 * index + 1] = Fit(values[2 * index + 1], location, period);
            if (constant.IsCapped(index))
                values[constant.CapIndex(index)] *= GrowthOnArrival(location, period);
        }
        return new Point(values, constant.Locations);
    }

    /// <summary>The safety stock that the critical ratio calls for.</summary>
    private static double Deviations(LocationTerms terms) =>
        Normal.InvCDF(0, 1, Math.Clamp(terms.BackorderCost / (terms.BackorderCost + terms.HoldingCost), 0.5, 0.9999));

    private double Fit(double level, Location location, int from)
    {
        var (mean, sd) = location.Steady;
        if (level <= 0 || mean == 0)
            return level;

        // Solves level = periods·mean + deviations·sd·√periods. A level too low for its lead time has fewer deviations
        // instead.
        var safety = location.Deviations * sd;
        var root = (Math.Sqrt(safety * safety + 4 * mean * level) - safety) / (2 * mean);
        var periods = Math.Max(root * root, location.Covered);
        var (demand, spread) = Coming(location, from, periods);
        var steadySpread = sd * Math.Sqrt(periods);
        var spreadGrowth = steadySpread > 0 ? spread / steadySpread : demand / (periods * mean);
        return Math.Max(0, demand + (level - periods * mean) * spreadGrowth);
    }

    /// <summary>Past the horizon, demand stays as in its last period if the product goes on, and otherwise ends.</summary>
    private Moments Coming(Location location, int from, double periods)
    {
        var last = location.ByPeriod[^1];
        var beyond = horizon.GoesOn ? Math.Max(0, from + periods - horizon.Length) : 0;
        var (mean, variance) = (beyond * last.Mean, beyond * last.Sd * last.Sd);
        for (var period = from; period < Math.Min(horizon.Length, from + periods); period++)
        {
            var (share, demand) = (Math.Min(1, from + periods - period), location.ByPeriod[period]);
            (mean, variance) = (mean + share * demand.Mean, variance + share * demand.Sd * demand.Sd);
        }
        return new Moments(mean, Math.Sqrt(variance));
    }

    private double GrowthOnArrival(Location location, int period)
    {
        var (steady, onArrival) = (location.Steady, location.ByPeriod[Math.Min(period + location.LeadTime, horizon.Length - 1)]);
        return steady.Mean > 0 ? Math.Max(0.01, (onArrival.Mean + onArrival.Sd) / (steady.Mean + steady.Sd)) : 1;
    }

    private readonly record struct Moments(double Mean, double Sd)
    {
        public static Moments Of(Store store) => new(store.Demand.Table.Mean, store.Demand.Table.Sd);

        public static Moments Sum(IEnumerable<Moments> stores) =>
            stores.Aggregate((sum, store) => new Moments(sum.Mean + store.Mean, sum.Sd + store.Sd));
    }

    /// <param name="LeadTime">From an order to the first shelf.</param>
    /// <param name="Covered">The same, and on until the next review's order could be there.</param>
    private sealed record Location(Moments Steady, Moments[] ByPeriod, int LeadTime, double Covered, double Deviations);
}
