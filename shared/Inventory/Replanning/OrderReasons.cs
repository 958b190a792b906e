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
        var samplers = Enumerable.Range(0, shelves.Max(shelf => shelf.LongestWatch))
            .Select(period => new DemandSampler(outlook[period]))
            .ToList();
        var demand = new Vector<int>[network.Stores.Count];
        for (var run = 0; run < Runs; run += Vector<int>.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            var delays = new WideRandom(RandomStream.ForPricing(seed), run);
            Array.ForEach(shelves, shelf => shelf.Open(delays));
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

        return [.. shelves.Select((shelf, location) => shelf.Reason(Runs, period => MeanDemand(outlook[period], location)))];
    }

    private static double MeanDemand(Network network, int location) =>
        location == 0 ? network.Stores.Sum(store => store.Demand.Mean) : network.Stores[location - 1].Demand.Mean;

    /// <summary>
    /// The network counts as one shelf, which the warehouse's deliveries reach after the longest way to a store.
    /// </summary>
    private static Shelf[] Shelves(Network network, DatedStock stock, IReadOnlyList<int> quantities)
    {
        var onward = network.Stores.Max(store => store.Terms.LeadTime);
        Shelf[] shelves = [.. network.Terms.Select(ShelfAt)];
        foreach (var arrival in stock.Arrivals)
        {
            shelves[0].Expect(arrival, arrival.Location == 0 ? onward : 0);
            if (arrival.Location > 0)
                shelves[arrival.Location].Expect(arrival, 0);
        }

        return shelves;

        // After an order a supplier's rhythm starts anew. Without one, the next order day may bring one.
        Shelf ShelfAt(LocationTerms terms, int location) => new(
            network,
            location,
            location == 0 ? stock.OnHand.Sum() : stock.OnHand[location],
            quantities[location],
            location == 0 ? onward : 0,
            quantities[location] > 0 && terms.Reviews != terms.AllowedDays
                ? terms.Reviews.Cycle
                : terms.AllowedDays.GapAfter(stock.Today));
    }
}
