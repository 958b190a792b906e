namespace SupplyChain.Inventory.Networks;

/// <summary>
/// When each location reorders, and up to what level. A store's pair applies to its own position; the warehouse's
/// to the echelon position: all stock in the network and on order, less backorders.
/// </summary>
public sealed class Policy : IEquatable<Policy>
{
    /// <exception cref="InvalidInputException">A pair is out of order or range, or a store is listed twice.</exception>
    public Policy(Levels warehouse, IReadOnlyList<StoreLevels> stores, Rationing rationing = Rationing.Proportional)
    {
        Require.DistinctStores([.. stores.Select(store => store.Id)]);
        Check(warehouse.ReorderPoint, warehouse.OrderUpTo, "warehouse");
        for (var i = 0; i < stores.Count; i++)
        {
            Check(stores[i].ReorderPoint, stores[i].OrderUpTo, $"stores[{i}]");
            if (stores[i].MaximumOrder is { } cap)
                Require.InRange(cap, 1, Limits.Units, $"stores[{i}].maximumOrder");
        }
        (Warehouse, Stores, Rationing) = (warehouse, [.. stores], rationing);
    }

    /// <summary>Means nothing unless <see cref="HasWarehouse"/>.</summary>
    public Levels Warehouse { get; }

    /// <summary>False for direct supply.</summary>
    public bool HasWarehouse { get; private init; } = true;

    public IReadOnlyList<StoreLevels> Stores { get; }

    public Rationing Rationing { get; }

    /// <summary>
    /// The locations whose pairs came from a <see cref="LevelOverride"/>: stores by id, and null for the warehouse.
    /// By this a later plan knows that an override has been removed.
    /// </summary>
    public IReadOnlyList<string?> Overridden { get; private init; } = [];

    internal bool HasCaps => Warehouse.MaximumOrder is not null || Stores.Any(store => store.MaximumOrder is not null);

    /// <summary>For stores that order straight from a supplier.</summary>
    /// <exception cref="InvalidInputException">A pair is out of order or range, or a store is listed twice.</exception>
    public static Policy ForDirectSupply(IReadOnlyList<StoreLevels> stores) =>
        new(Levels.Idle, stores) { HasWarehouse = false };

    /// <summary>
    /// The same levels with another <see cref="Overridden"/>. Locations that the policy lacks are left out.
    /// </summary>
    public Policy WithOverridden(IEnumerable<string?> locations)
    {
        IEnumerable<string?> stores = Stores.Select(store => store.Id);
        return new(Warehouse, Stores, Rationing)
        {
            HasWarehouse = HasWarehouse,
            Overridden = [.. (HasWarehouse ? stores.Prepend(null) : stores).Intersect(locations)],
        };
    }

    /// <summary>Whether the policy has a pair for each of the network's locations, and for no other.</summary>
    public bool Covers(Network network) =>
        HasWarehouse == network.HasWarehouse
        && Stores.Select(store => store.Id).ToHashSet().SetEquals(network.Stores.Select(store => store.Id));

    public bool Equals(Policy? other) =>
        other is not null
        && (HasWarehouse, Warehouse, Rationing) == (other.HasWarehouse, other.Warehouse, other.Rationing)
        && Stores.SequenceEqual(other.Stores)
        && Overridden.SequenceEqual(other.Overridden);

    public override bool Equals(object? obj) => Equals(obj as Policy);

    public override int GetHashCode() => HashCode.Combine(Warehouse, Stores[0], Rationing);

    /// <summary>From pairs by location: the warehouse first, then the stores in the network's order.</summary>
    internal static Policy FromLocations(
        Network network, IReadOnlyList<Levels> levels, Rationing rationing = Rationing.Proportional)
    {
        StoreLevels[] stores = [.. network.Stores.Select((store, i) => StoreLevels.Of(store.Id, levels[i + 1]))];
        return network.HasWarehouse ? new Policy(levels[0], stores, rationing) : ForDirectSupply(stores);
    }

    /// <summary>The pairs by location: the warehouse first, then the stores in the network's order.</summary>
    internal Levels[] ByLocation(Network network)
    {
        Require.That(
            HasWarehouse || !network.HasWarehouse,
            "warehouse",
            "the policy has no levels for the network's warehouse.");
        Require.That(network.HasWarehouse || !HasWarehouse, "warehouse", "the network has no warehouse.");
        var known = network.Stores.Select(store => store.Id).ToHashSet();
        for (var i = 0; i < Stores.Count; i++)
            Require.That(known.Contains(Stores[i].Id), $"stores[{i}].id", $"the network has no store \"{Stores[i].Id}\".");

        var byId = Stores.ToDictionary(store => store.Id, store => store.ToLevels());
        foreach (var store in network.Stores)
            Require.That(byId.ContainsKey(store.Id), "stores", $"the policy has no levels for the network's store \"{store.Id}\".");
        return [Warehouse, .. network.Stores.Select(store => byId[store.Id])];
    }

    internal static void Check(int reorderPoint, int orderUpTo, string place)
    {
        Require.InRange(reorderPoint, -Limits.Units, Limits.Units, $"{place}.reorderPoint");
        Require.InRange(orderUpTo, -Limits.Units, Limits.Units, $"{place}.orderUpTo");
        Require.That(reorderPoint < orderUpTo, $"{place}.reorderPoint", $"must be below orderUpTo ({orderUpTo}), but is {reorderPoint}.");
    }
}
