using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Bounds every stock level that a simulation can reach, which is what keeps it inside 32 bits.</summary>
internal readonly struct StockRange(Network network)
{
    private readonly long fromNetwork =
        (network.PeriodsToShelf + network.ReviewPeriods + 1L) * network.Stores.Sum(store => (long)store.Demand.Table.Most)
        + network.Stores.Select(store => store.Terms).Append(network.Warehouse).Sum(terms => (long)terms.CasePack + terms.MinimumOrder);

    public bool Fits(ReadOnlySpan<Levels> levels) =>
        Reach(levels) <= Limits.Units && OrderCaps.Fault(network, levels) is null;

    /// <summary><see cref="Reach"/>, refusing one that is past the limit, and caps that cannot be run.</summary>
    public int CheckedReach(ReadOnlySpan<Levels> levels)
    {
        if (OrderCaps.Fault(network, levels) is { } fault)
            throw fault;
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
        var (reach, capped) = (fromNetwork, false);
        foreach (var pair in levels)
        {
            reach += Math.Max(Math.Abs((long)pair.ReorderPoint), Math.Abs((long)pair.OrderUpTo));
            capped |= pair.MaximumOrder is not null;
        }

        // Under a cap, backorders can pile up for longer than a lead time.
        return capped && !network.LostSales ? Math.Max(reach, Limits.Units) : reach;
    }
}
