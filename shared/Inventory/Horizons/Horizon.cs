using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// One product over a fixed number of periods, each with its own demand. Costs stop after the last period.
/// Unit costs are charged on what is demanded, so stock that is left keeps its value and a backlog saves no purchase.
/// </summary>
public sealed class Horizon
{
    private const int MostStorePeriods = 100_000;
    private const int MostDemandValues = 50_000_000;

    /// <summary>Leaves room within <see cref="Limits.Units"/> for stock, orders and backorders together.</summary>
    private const int MostUnits = 250_000_000;

    /// <summary>The safety stock of a store whose opening stock is not given.</summary>
    private const double OpeningDeviations = 2;

    private readonly long[] reach;

    /// <param name="periods">The network in each period. They may differ only in demand and its correlation.</param>
    /// <param name="opening">Left out, enough to last until the first orders can arrive.</param>
    /// <exception cref="InvalidInputException">The periods disagree, or a value or size is out of range.</exception>
    public Horizon(IEnumerable<Network> periods, OpeningStock? opening = null)
    {
        Periods = [.. periods.Take(MostPeriods + 1)];
        CheckPeriods();
        Average = AverageNetwork.Of(Periods);
        long[] mostDemand = [.. Average.Stores.Select((_, store) => Periods.Sum(period => (long)period.Stores[store].Demand.Table.Most))];
        CheckUnits(mostDemand.Sum());
        Opening = opening is null ? UsualOpening() : Checked(opening);
        long[] stores = [.. mostDemand.Zip(Opening.Stores, (demand, stock) => demand + Math.Abs(stock) + 1)];
        reach = [stores.Sum() + Opening.Warehouse, .. stores];
        CheckUnits(reach[0] + Average.Stores.Select(store => store.Terms).Append(Average.Warehouse).Sum(terms => (long)terms.CasePack + terms.MinimumOrder));
    }

    /// <summary>The next periods of a product that goes on selling after them.</summary>
    /// <param name="fade">
    /// Over so many of the last periods costs count for less and less, so that no phase of a cycle is favoured.
    /// </param>
    internal Horizon(IEnumerable<Network> periods, OpeningStock opening, IReadOnlyList<Arrival> arrivals, int fade)
    {
        (Periods, Arrivals, Fade) = ([.. periods], arrivals, fade);
        CheckPeriods();
        Average = AverageNetwork.Of(Periods);
        Opening = Checked(opening);

        // Orders never stop, so no position falls by more than the demand of a lead time, however long the horizon is.
        var mostDemand = (Average.PeriodsToShelf + Average.ReviewPeriods + 1L) * Periods.Max(
            period => period.Stores.Sum(store => (long)store.Demand.Table.Most));
        CheckUnits(
            mostDemand + opening.Warehouse + opening.Stores.Sum(
                stock => Math.Abs((long)stock)) + arrivals.Sum(arrival => (long)arrival.Units));
        reach = [.. Enumerable.Repeat<long>(MostUnits, Average.Stores.Count + 1)];
    }

    /// <summary>The longest horizon.</summary>
    public static int MostPeriods => 1_000;

    public IReadOnlyList<Network> Periods { get; }

    public OpeningStock Opening { get; }

    internal int Length => Periods.Count;

    internal IReadOnlyList<Arrival> Arrivals { get; } = [];

    internal int Fade { get; }

    /// <summary>Whether the product is sold after the last period too, so that nothing is run down towards it.</summary>
    internal bool GoesOn => Fade > 0;

    /// <summary>The terms that all periods share, with each store's average demand.</summary>
    internal Network Average { get; }

    /// <summary>The most periods that a horizon of so many stores may have.</summary>
    internal static int Longest(int stores) => Math.Min(MostPeriods, MostStorePeriods / stores);

    /// <summary>No position of use lies further from 0 than this. Location 0 is the warehouse.</summary>
    internal int Reach(int location) => (int)reach[location];

    /// <summary>Whether an order in this period arrives in time to lower any cost. Location 0 is the warehouse.</summary>
    internal bool IsOpen(int location, int period)
    {
        if (location == 0 && !Average.HasWarehouse)
            return false;
        if (GoesOn)
            return true;
        if (location > 0)
            return period + Average.Stores[location - 1].Terms.ShortestLeadTime < Length;

        // An echelon backorder cost falls as soon as the warehouse has the stock. Other costs wait until a store has it.
        var onward = Average.Warehouse.BackorderCost > 0 ? 0 : Average.Stores.Min(store => store.Terms.ShortestLeadTime);
        return period + Average.Warehouse.ShortestLeadTime + onward < Length;
    }

    /// <summary>The mean and variance of a store's demand in those of the periods that lie within the horizon.</summary>
    internal (double Mean, double Variance) DemandOver(int store, int from, int periods)
    {
        double mean = 0, variance = 0;
        for (var period = from; period < Math.Min(Length, from + periods); period++)
        {
            var table = Periods[period].Stores[store].Demand.Table;
            (mean, variance) = (mean + table.Mean, variance + table.Sd * table.Sd);
        }
        return (mean, variance);
    }

    private static void CheckUnits(long units) => Require.That(
        units <= MostUnits,
        "stores",
        $"the opening stock and the most that can be demanded add up to {units:N0} units; the limit is {MostUnits:N0}. Plan fewer periods, or count in larger units.");

    private void CheckPeriods()
    {
        Require.That(Length > 0 && Length <= MostPeriods, "periods", $"must number from 1 to {MostPeriods:N0}.");
        var first = Periods[0];
        Require.That(
            Length * first.Stores.Count <= MostStorePeriods,
            "stores",
            $"{first.Stores.Count:N0} stores over {Length:N0} periods are past the limit of {MostStorePeriods:N0} store-periods. Plan fewer periods.");
        foreach (var (index, period) in Periods.Index())
        {
            Require.That(
                (period.Warehouse, period.CostBasis, period.LostSales) == (first.Warehouse, first.CostBasis, first.LostSales)
                    && period.Stores.Select(store => (store.Id, store.Terms)).SequenceEqual(first.Stores.Select(store => (store.Id, store.Terms))),
                $"periods[{index}]",
                "must have the first period's stores, lead times and costs. Only demand may change.");
        }
        Require.That(
            Periods.SelectMany(
                period => period.Stores,
                (_, store) => store.Demand).Distinct().Sum(demand => demand.Width) <= MostDemandValues,
            "stores",
            $"demand is spread over more than {MostDemandValues:N0} values in all. Plan fewer periods, or count in larger units.");
    }

    private OpeningStock Checked(OpeningStock opening)
    {
        Require.InRange(opening.Warehouse, 0, MostUnits, "warehouse.openingStock");
        Require.That(
            Average.HasWarehouse || opening.Warehouse == 0,
            "warehouse.openingStock",
            "must be 0: the network has no warehouse.");
        Require.That(opening.Stores.Count == Average.Stores.Count, "stores", "must each have one opening stock.");
        foreach (var (store, stock) in opening.Stores.Index())
            Require.InRange(stock, Average.LostSales ? 0 : -MostUnits, MostUnits, $"stores[{store}].openingStock");
        return opening with { Stores = [.. opening.Stores] };
    }

    /// <summary>Each store can wait for its first shipment, and the warehouse can supply them until its first delivery.</summary>
    private OpeningStock UsualOpening()
    {
        var (inWarehouse, inStores) = (0.0, new int[Average.Stores.Count]);
        for (var store = 0; store < inStores.Length; store++)
        {
            var covered = Average.Stores[store].Terms.LeadTime + 1;
            var (mean, variance) = DemandOver(store, 0, covered);
            inStores[store] = (int)Math.Round(mean + OpeningDeviations * Math.Sqrt(variance));
            inWarehouse += DemandOver(store, covered, Average.Warehouse.LeadTime).Mean;
        }
        return new OpeningStock((int)Math.Round(inWarehouse), inStores);
    }
}
