using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// The <see cref="PlanOptions.Overrides"/> that apply to a network, by location. Location 0 is the warehouse.
/// </summary>
internal sealed class FixedPairs
{
    private readonly SortedDictionary<int, Levels> pairs = [];
    private readonly List<string?> stores = [];

    private FixedPairs()
    {
    }

    public static FixedPairs None { get; } = new();

    public bool IsEmpty => pairs.Count == 0;

    public bool HasWarehouse => Has(0);

    public bool HasStores => pairs.Count > (HasWarehouse ? 1 : 0);

    /// <summary>In the form of <see cref="Policy.Overridden"/>.</summary>
    public IReadOnlyList<string?> Locations => stores;

    /// <summary>None while levels that were set by hand apply.</summary>
    public static FixedPairs Of(Network network, PlanOptions options)
    {
        if (options.Overrides.Count == 0 || options.SetByHand?.Covers(network) == true)
            return None;

        var byStore = options.Overrides.ToLookup(given => given.Store);
        var found = new FixedPairs();
        for (var location = network.HasWarehouse ? 0 : 1; location <= network.Stores.Count; location++)
        {
            foreach (var given in byStore[location == 0 ? null : network.Stores[location - 1].Id])
            {
                found.pairs.Add(location, new Levels(given.ReorderPoint, given.OrderUpTo));
                found.stores.Add(given.Store);
            }
        }
        return found;
    }

    public bool Has(int location) => pairs.ContainsKey(location);

    /// <summary>Whether a policy has these pairs, and no other that an override has left behind.</summary>
    public bool AreIn(Policy policy, Network network, PlanOptions options)
    {
        if (policy.Overridden.Except(stores).Any())
            return false;
        if (IsEmpty)
            return true;
        var levels = policy.ByLocation(network);
        return (policy.Rationing == options.Rationing || Allow(policy.Rationing))
            && pairs.All(pair => levels[pair.Key] == pair.Value);
    }

    /// <summary>Rationing by need holds back what a store asks for even while stock lasts.</summary>
    public bool Allow(Rationing rationing) => rationing != Rationing.ByNeed || !HasStores;

    public Levels[] PutIn(Levels[] levels) => IsEmpty ? levels : PutIn(Point.Of(levels)).ToLevels();

    /// <summary>
    /// The warehouse's pair counts the stores' stock, so it moves by as much as their mean positions do.
    /// Otherwise a store that is raised would take its stock from the others.
    /// </summary>
    public Point PutIn(Point point) => IsEmpty ? point : PutIn(point, 0.5, 0.5);

    /// <summary>
    /// Starts for a search, which differ in how much the warehouse keeps ready for a store's large orders.
    /// </summary>
    public IEnumerable<Point> Starts(Point point) => HasStores && !HasWarehouse
        ? [PutIn(point), PutIn(point, 0, 1), PutIn(point, 1, 1)]
        : [PutIn(point)];

    /// <exception cref="InvalidInputException">The stock would pass <see cref="Limits.Units"/>.</exception>
    public Policy PutIn(Policy policy, Network network)
    {
        if (IsEmpty)
            return policy;
        var levels = PutIn(policy.ByLocation(network));
        Require.That(
            new StockRange(network).Fits(levels),
            "overrides",
            $"with these levels, the network's stock could pass the limit of {Limits.Units:N0} units. Lower them.");
        return Policy.FromLocations(network, levels, policy.Rationing);
    }

    /// <param name="forLow">
    /// What the warehouse's reorder point follows: from 0, the stores' reorder points, to 1, their order-up-to levels.
    /// </param>
    /// <param name="forHigh">The same for its order-up-to level.</param>
    private Point PutIn(Point point, double forLow, double forHigh)
    {
        double[] values = [.. point.Values];
        double lowChange = 0, highChange = 0;
        foreach (var (location, pair) in pairs)
        {
            lowChange += pair.ReorderPoint - values[2 * location];
            highChange += pair.OrderUpTo - values[2 * location + 1];
            (values[2 * location], values[2 * location + 1]) = (pair.ReorderPoint, pair.OrderUpTo);
            if (point.HasCaps)
                values[point.CapIndex(location)] = 0;
        }
        if (!HasWarehouse)
        {
            values[1] += double.Lerp(lowChange, highChange, forHigh);
            values[0] = Math.Min(values[0] + double.Lerp(lowChange, highChange, forLow), values[1] - 1);
        }
        return new Point(values, point.Locations);
    }
}
