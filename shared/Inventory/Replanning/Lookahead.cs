using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// Varies today's orders, and simulates what follows from the real stock and open orders when the later periods keep to
/// their levels: a rollout (Bertsekas, Tsitsiklis and Wu, 1997). Only a change that is measurably cheaper is taken.
/// </summary>
internal sealed class Lookahead
{
    /// <summary>With more stores than this, they are varied only together.</summary>
    private const int MostSingleStores = 8;

    private const int MostPasses = 2, MostRepeats = 8;

    /// <summary>The finest step, in deviations of demand over the lead time.</summary>
    private const double FinestStep = 0.06;

    /// <summary>A unit's worth shows only in the few runs that need it, so an early loss has to be a clear one.</summary>
    private const double ClearLoss = 0.5;

    private readonly Horizon horizon;
    private readonly Network network;
    private readonly LevelPath path;
    private readonly Stock stock;
    private readonly PathTrials trials;
    private readonly Dispatcher dispatcher;
    private readonly HashSet<Levels[]> tried = new(SameLevels.Comparer);

    /// <summary>By location, with the warehouse first.</summary>
    private int[] quantities;
    private double[] costs;

    /// <param name="start">What the path's first levels order.</param>
    public Lookahead(Horizon horizon, LevelPath path, Stock stock, Orders start, PathTrials trials)
    {
        (this.horizon, network, this.path, this.stock, this.trials) = (horizon, horizon.Average, path, stock, trials);
        dispatcher = new Dispatcher(horizon.Periods[0], Rationing.Marginal);
        quantities = [start.Warehouse, .. start.Shipments];
        tried.Add(Asking(quantities));
        costs = trials.RunCosts(path.StartingWith(Asking(quantities)));
    }

    /// <returns>The quantities by location, with the warehouse first.</returns>
    public int[] Run()
    {
        int[] stores = [.. Enumerable.Range(1, network.Stores.Count)];
        List<int[]> groups = network.HasWarehouse ? [[0], stores] : [stores];
        if (stores.Length is > 1 and <= MostSingleStores)
            groups.AddRange(stores.Select(store => new[] { store }));

        for (var pass = 0; pass < MostPasses; pass++)
        {
            var before = quantities;
            groups.ForEach(Vary);
            if (quantities == before)
                break;
        }
        return quantities;
    }

    /// <summary>Tries to wait, to order at once what would be ordered later, and then more and less in ever finer steps.</summary>
    private void Vary(int[] locations)
    {
        Try(locations, _ => 0);
        Try(locations, location => Math.Max(quantities[location], path[0][location].OrderUpTo - stock.PositionOf(location)));

        var spreads = locations.ToDictionary(location => location, Spread);
        for (var scale = 0.5; scale >= FinestStep; scale /= 2)
        {
            foreach (var sign in (int[])[1, -1])
            {
                for (var repeat = 0; repeat < MostRepeats && Try(locations, location => Stepped(location, sign, scale)); repeat++)
                {
                }
            }
        }

        int Stepped(int location, int sign, double scale)
        {
            var waitsWithOthers = locations.Length > 1 && quantities[location] == 0;
            var step = Math.Max(network.TermsAt(location).CasePack, Point.Round(scale * spreads[location]));
            return waitsWithOthers ? 0 : quantities[location] + sign * step;
        }
    }

    /// <summary>The deviation of the demand that an order has to cover, or a period's demand if that is more.</summary>
    private double Spread(int location)
    {
        var stores = location == 0 ? Enumerable.Range(0, network.Stores.Count) : [location - 1];
        var periods = 1 + (location == 0 ? network.PeriodsToShelf : network.TermsAt(location).LeadTime);
        var demands = stores.Select(store => horizon.DemandOver(store, 0, periods)).ToList();
        return Math.Max(Math.Sqrt(demands.Sum(demand => demand.Variance)), demands.Sum(demand => demand.Mean) / periods);
    }

    private bool Try(int[] locations, Func<int, int> quantityAt)
    {
        int[] wanted = [.. quantities];
        foreach (var location in locations)
            wanted[location] = Math.Clamp(quantityAt(location), 0, Limits.Units / wanted.Length);

        // A warehouse whose orders arrive at once can buy what it lacks.
        if (locations[0] > 0 && network.Warehouse.LeadTime == 0)
            wanted[0] = Math.Max(wanted[0], wanted.Skip(1).Sum() - stock.WarehouseOnHand);

        var orders = Replenishment.Decide(network, dispatcher, Asking(wanted), stock);
        int[] possible = [orders.Warehouse, .. orders.Shipments];
        var levels = Asking(possible);
        var newCosts = new double[trials.Runs];
        if (!tried.Add(levels) || !trials.Beats(path.StartingWith(levels), costs, newCosts, ClearLoss))
            return false;
        (quantities, costs) = (possible, newCosts);
        return true;
    }

    /// <summary>The pairs that ask for exactly these quantities today.</summary>
    private Levels[] Asking(int[] units) => [.. units.Select((quantity, location) => stock.PositionOf(location) is var position && quantity > 0
        ? new Levels(position, position + quantity)
        : new Levels(position - 1, position))];
}
