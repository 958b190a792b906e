using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Bounds every stock level that a simulation can reach, which is what keeps it inside 32 bits.</summary>
internal readonly struct StockRange(Network network)
{
    private readonly long fromNetwork =
        (network.Warehouse.LeadTime + network.Stores.Max(store => store.Terms.LeadTime) + 2L) * network.Stores.Sum(store => (long)store.Demand.Table.Most)
        + network.Stores.Select(store => store.Terms).Append(network.Warehouse).Sum(terms => (long)terms.CasePack + terms.MinimumOrder);

    public bool Fits(ReadOnlySpan<Levels> levels) => Reach(levels) <= Limits.Units;

    /// <summary><see cref="Reach"/>, refusing one that is past the limit.</summary>
    public int CheckedReach(ReadOnlySpan<Levels> levels)
    {
        var reach = Reach(levels);
        return reach <= Limits.Units
            ? (int)reach
            : throw new InvalidInputException(
                "stores",
                $"the levels and the demand over the lead times add up to {reach:N0} units; the limit is {Limits.Units:N0}. Count in larger units, such as cases.");
    }

    /// <summary>No level or position under these pairs is further from 0 than this.</summary>
    private long Reach(ReadOnlySpan<Levels> levels)
    {
        var reach = fromNetwork;
        foreach (var pair in levels)
            reach += Math.Max(Math.Abs((long)pair.ReorderPoint), Math.Abs((long)pair.OrderUpTo));
        return reach;
    }
}
