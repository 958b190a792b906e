using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>One kind of bound at a fixed set of prices, so that the nodes of a tree search share each price's tables.</summary>
internal sealed class PriceLadder(Relaxation exact, PriceRange range, Func<double, RelaxedSolution> solveAt)
{
    private const int Top = 48;

    private readonly NodeRelaxation?[] rungs = new NodeRelaxation?[range.Lowest == range.Highest ? 1 : Top + 1];

    public NodeRelaxation this[int rung] => rungs[rung] ??= new NodeRelaxation(exact, solveAt(PriceAt(rung)));

    /// <summary>Climbs from a rung for as long as the bound rises.</summary>
    public (int Rung, double Cost) Climb(int start, LevelRanges warehouse, IReadOnlyList<LevelRanges>? stores)
    {
        var (best, highest) = (start, this[start].Solve(warehouse, stores));
        for (var direction = 1; direction >= -1 && best == start; direction -= 2)
        {
            for (var rung = start + direction; rung >= 0 && rung < rungs.Length; rung += direction)
            {
                var cost = this[rung].Solve(warehouse, stores);
                if (cost <= highest)
                    break;
                (best, highest) = (rung, cost);
            }
        }
        return (best, highest);
    }

    /// <summary>The rungs are closer near both ends, where an order quantity, and so the bound, changes fastest.</summary>
    private double PriceAt(int rung)
    {
        var share = (double)rung / Top;
        return Math.Min(range.Highest, range.Lowest + (range.Highest - range.Lowest) * share * share * (3 - 2 * share));
    }
}
