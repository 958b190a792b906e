using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// One way of sharing costs, solved again with levels held to ranges. It remembers each location's last answer,
/// since a depth-first search changes one location at a time.
/// </summary>
internal sealed class NodeRelaxation(Relaxation exact, RelaxedSolution free)
{
    private readonly LevelRanges[] held = [.. Enumerable.Repeat(LevelRanges.All, free.Stores.Length + 1)];
    private readonly LocationOptimum[] optima = [free.Warehouse, .. free.Stores];
    private readonly CostCurve?[] storeCosts = new CostCurve?[free.Stores.Length];

    /// <summary>The last solution's pairs, the warehouse's first.</summary>
    public Levels[] Levels => Array.ConvertAll(optima, optimum => optimum.Levels);

    /// <param name="stores">Null leaves them all free.</param>
    public double Solve(LevelRanges warehouse, IReadOnlyList<LevelRanges>? stores)
    {
        if (held[0] != warehouse)
            (held[0], optima[0]) = (warehouse, RangeSearch.Solve(exact.Warehouse.Search, free.WarehouseCosts, warehouse, free.Warehouse));

        var cost = optima[0].Cost;
        for (var i = 0; i < storeCosts.Length; i++)
        {
            var ranges = stores?[i] ?? LevelRanges.All;
            if (held[i + 1] != ranges)
            {
                var costs = storeCosts[i] ??= exact.Stores[i].Costs.Plus(free.Shares[i], -1);
                (held[i + 1], optima[i + 1]) = (ranges, RangeSearch.Solve(exact.Stores[i].Search, costs, ranges, free.Stores[i]));
            }
            cost += optima[i + 1].Cost;
        }
        return cost;
    }
}
