using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>Works out each location's <see cref="OrderReason"/>, on demand that no search has seen.</summary>
internal static class OrderReasons
{
    /// <summary>A chance is then good to about two points.</summary>
    private const int Runs = 2_048;

    /// <param name="quantities">By location, with the warehouse first, as are the reasons.</param>
    public static OrderReason[] For(
        Outlook outlook, DatedStock stock, IReadOnlyList<int> quantities, int seed, CancellationToken cancellation)
    {
        var network = outlook[0];
        var shelves = Shelves(network, stock, quantities);
        var samplers = Enumerable.Range(0, network.PeriodsToShelf + 1)
            .Select(period => new DemandSampler(outlook[period]))
            .ToList();
        var demand = new Vector<int>[network.Stores.Count];
        for (var run = 0; run < Runs; run += Vector<int>.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (period, sampler) in samplers.Index())
            {
                sampler.Draw(RandomStream.ForPricing(seed), run, period, demand);
                var total = Vector<int>.Zero;
                for (var store = 0; store < demand.Length; store++)
                {
                    shelves[store + 1].Sell(period, demand[store]);
                    total += demand[store];
                }
                shelves[0].Sell(period, total);
            }
        }

        return
        [
            .. shelves.Select(
                (shelf, location) =>
                    shelf.Reason(
                        Enumerable.Range(0, shelf.Periods).Sum(period => MeanDemand(outlook[period], location)))),
        ];
    }

    private static double MeanDemand(Network network, int location) =>
        location == 0 ? network.Stores.Sum(store => store.Demand.Mean) : network.Stores[location - 1].Demand.Mean;

    /// <summary>
    /// The network counts as one shelf, which the warehouse's deliveries reach after the longest way to a store.
    /// </summary>
    private static Shelf[] Shelves(Network network, DatedStock stock, IReadOnlyList<int> quantities)
    {
        var onward = network.PeriodsToShelf - network.Warehouse.LeadTime;
        Shelf[] shelves =
        [
            new(stock.OnHand.Sum(), network.PeriodsToShelf, quantities[0], network.LostSales),
            .. network.Stores.Select(
                (store, i) => new Shelf(stock.OnHand[i + 1], store.Terms.LeadTime, quantities[i + 1], network.LostSales)),
        ];
        foreach (var arrival in stock.Arrivals)
        {
            var isLate = arrival.CountsFrom > 0;
            shelves[0].Expect(
                arrival.Units, arrival.Location == 0 ? (long)arrival.Period + onward : arrival.Period, isLate);
            if (arrival.Location > 0)
                shelves[arrival.Location].Expect(arrival.Units, arrival.Period, isLate);
        }
        return shelves;
    }

    /// <summary>One location's stock through the lead time and the period after it, with one run in each lane.</summary>
    private sealed class Shelf(int onHand, int leadTime, int quantity, bool lostSales)
    {
        private readonly int[] arriving = new int[leadTime + 1];
        private int onOrder;
        private int dueLater;
        private Vector<int> level;
        private Vector<int> hasRunOut;
        private long leftOnArrival;
        private int runsOut;
        private int runsOutWithoutOrder;

        public int Periods => leadTime + 1;

        public void Expect(int units, long period, bool isLate)
        {
            if (isLate)
                dueLater += units;
            else
                onOrder += units;
            if (period <= leadTime)
                arriving[period] += units;
        }

        public void Sell(int period, Vector<int> demand)
        {
            if (period > leadTime)
                return;
            if (period == 0)
                (level, hasRunOut) = (new Vector<int>(onHand), default);

            level += new Vector<int>(arriving[period]);
            if (period < leadTime)
            {
                level -= demand;
                hasRunOut |= Vector.IsNegative(level);
                level = lostSales ? Vector.Max(level, Vector<int>.Zero) : level;
                return;
            }

            // A lane that is true holds −1.
            leftOnArrival += Vector.Sum(Vector.WidenLower(level) + Vector.WidenUpper(level));
            runsOutWithoutOrder -= Vector.Sum(hasRunOut | Vector.LessThan(level, demand));
            runsOut -= Vector.Sum(hasRunOut | Vector.LessThan(level + new Vector<int>(quantity), demand));
        }

        public OrderReason Reason(double demand) =>
            new(
                onHand,
                onOrder,
                dueLater,
                Periods,
                demand,
                (double)leftOnArrival / Runs,
                (double)runsOut / Runs,
                (double)runsOutWithoutOrder / Runs);
    }
}
