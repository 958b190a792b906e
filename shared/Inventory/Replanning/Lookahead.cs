using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// Varies today's orders, and simulates what follows from the real stock and open orders when the later periods keep to
/// their levels: a rollout (Bertsekas, Tsitsiklis and Wu, 1997). Only a change that is measurably cheaper is taken.
/// </summary>
internal sealed class Lookahead
{
    /// <summary>With more stores than this, they are varied only together.</summary>
    private const int MostSingleStores = 8;

    private const int MostRepeats = 8;

    /// <summary>The finest step, in deviations of demand over the lead time.</summary>
    private const double FinestStep = 0.06;

    /// <summary>A unit's worth shows only in the few runs that need it, so an early loss has to be a clear one.</summary>
    private const double ClearLoss = 0.5;

    /// <summary>
    /// The 95% half-widths that a change must save. Where orders come in batches, a change shifts all later ones, so its
    /// worth is noisy; and since a location waits in most periods, chance alone would often make it order too soon.
    /// </summary>
    private const double ClearGain = 0.5, ClearGainWithBatches = 1.5;

    private readonly TodaysTrials trials;
    private readonly Network network;
    private readonly double clearGain;
    private readonly FixedPairs overridden;
    private readonly int[] requests;
    private readonly int[] room;

    /// <param name="overridden">Locations that are not varied.</param>
    /// <param name="requests">What the path's first levels ask for, by location.</param>
    /// <param name="room">The largest order that each location can take.</param>
    public Lookahead(TodaysTrials trials, FixedPairs overridden, int[] requests, int[] room)
    {
        (this.trials, network) = (trials, trials.Network);
        (this.overridden, this.requests, this.room) = (overridden, requests, room);
        clearGain = network.Terms.Any(terms => terms.OrderCost > 0 || terms.RoundsOrders) ? ClearGainWithBatches : ClearGain;
    }

    /// <param name="start">
    /// What the path's first levels order. Quantities are by location, with the warehouse first.
    /// </param>
    public int[] Run(int[] start)
    {
        int[] stores = [.. Enumerable.Range(1, network.Stores.Count).Where(store => !overridden.Has(store))];
        List<int[]> groups = network.HasWarehouse && !overridden.HasWarehouse ? [[0], stores] : [stores];
        if (stores.Length is > 1 and <= MostSingleStores)
            groups.AddRange(stores.Select(store => new[] { store }));
        return groups.Where(group => group.Length > 0).Aggregate(Priced(start), Vary).Quantities;
    }

    /// <summary>
    /// With an order cost, waiting and ordering are separate basins. So the best order is found first, and then set
    /// against waiting.
    /// </summary>
    private Choice Vary(Choice best, int[] locations)
    {
        var atOnce = With(best, locations, location =>
            best.Quantities[location] > 0
                ? best.Quantities[location]
                : trials.Path[0][location].OrderUpTo - trials.Stock.PositionOf(location));
        if (locations.All(location => best.Quantities[location] == 0) && !atOnce.SequenceEqual(best.Quantities))
            return Cheaper(best, Resize(Priced(atOnce), locations).Quantities);

        best = Resize(Cheaper(best, atOnce), locations);
        return Cheaper(best, With(best, locations, _ => 0));
    }

    /// <summary>Tries more and less, in ever finer steps.</summary>
    private Choice Resize(Choice best, int[] locations)
    {
        var spreads = locations.ToDictionary(location => location, trials.Spread);
        for (var scale = 0.5; scale >= FinestStep; scale /= 2)
        {
            foreach (var sign in (int[])[1, -1])
            {
                Choice? before = null;
                for (var repeat = 0; repeat < MostRepeats && !ReferenceEquals(before, best); repeat++)
                    (before, best) = (best, Cheaper(best, With(best, locations, location => Stepped(location, sign, scale))));
            }
        }
        return best;

        int Stepped(int location, int sign, double scale)
        {
            var waitsWithOthers = locations.Length > 1 && best.Quantities[location] == 0;
            var step = Math.Max(network.TermsAt(location).CasePack, Point.Round(scale * spreads[location]));
            return waitsWithOthers ? 0 : best.Quantities[location] + sign * step;
        }
    }

    /// <summary>
    /// The orders with other quantities at some locations, in whole packs and within the warehouse's stock.
    /// They are left as they are if an overridden store would get less for it.
    /// </summary>
    private int[] With(Choice choice, int[] locations, Func<int, int> quantityAt)
    {
        int[] wanted =
            [.. choice.Quantities.Select((units, location) => overridden.Has(location) ? requests[location] : units)];
        foreach (var location in locations)
            wanted[location] = Math.Clamp(quantityAt(location), 0, Limits.Units / wanted.Length);
        wanted = [.. wanted.Zip(room, Math.Min)];

        // A warehouse whose orders arrive at once can buy what it lacks.
        if (locations[0] > 0 && network.Warehouse.LongestLeadTime == 0 && !overridden.HasWarehouse)
            wanted[0] = Math.Clamp(wanted.Skip(1).Sum() - trials.Stock.WarehouseOnHand, wanted[0], room[0]);

        var quantities = trials.Dispatched(wanted);
        var cutsOverride = quantities.Where(
            (units, location) => overridden.Has(location) && units < choice.Quantities[location]);
        return cutsOverride.Any() ? choice.Quantities : quantities;
    }

    private Choice Priced(int[] quantities) => new(quantities, trials.RunCosts(quantities));

    private Choice Cheaper(Choice best, int[] quantities)
    {
        if (quantities.SequenceEqual(best.Quantities) || !best.Beaten.Add(trials.Asking(quantities)))
            return best;
        return trials.CostsIfCheaper(quantities, best.Costs, ClearLoss, clearGain) is { } costs
            ? new Choice(quantities, costs) { Beaten = { trials.Asking(best.Quantities) } }
            : best;
    }

    /// <summary>Today's orders by location, and each run's cost under them.</summary>
    private sealed record Choice(int[] Quantities, double[] Costs)
    {
        /// <summary>The orders that were no cheaper, and need not be tried again.</summary>
        public HashSet<Levels[]> Beaten { get; } = new(SameLevels.Comparer);
    }
}
