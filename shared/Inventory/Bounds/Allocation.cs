using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// Φ(X), the least that the stores' shares φ can add up to when their positions total at most X.
/// Each further unit goes where it lowers a share most. That is exact for convex shares, and too low, so still safe, for others.
/// </summary>
internal sealed class Allocation
{
    // One entry for each lot that a store can take, in the order in which they are handed out.
    private readonly double[] slopes;
    private readonly int[] lots;
    private readonly double steepest;
    private readonly double flattest;

    // The total position and cost once every entry is handed out.
    private readonly int fullPosition;
    private readonly double fullCost;

    /// <param name="prices">What a unit is worth with stock to spare, and in a deep shortage: the slopes of Φ's two ends, negated.</param>
    public Allocation(IReadOnlyList<StoreProblem> stores, IReadOnlyList<CostCurve> shares, PriceRange prices)
    {
        (flattest, steepest) = (-prices.Lowest, -prices.Highest);
        var room = shares.Sum(share => share.Values.Length - 1);
        (slopes, lots) = (new double[room], new int[room]);
        var count = 0;
        for (var i = 0; i < stores.Count; i++)
        {
            var (lot, position) = (stores[i].Lot, shares[i].Last);
            var values = shares[i].Values;
            fullCost += values[^1];
            for (var j = 1; j < values.Length; j++)
            {
                // Lots beyond the two ends' slopes are never handed out, or always.
                var slope = (values[j] - values[j - 1]) / lot;
                if (slope >= flattest)
                    (position, fullCost) = (position - 1, fullCost - slope * lot);
                else if (slope > steepest)
                    (slopes[count], lots[count++]) = (slope, lot);
            }
            fullPosition += position * lot;
        }
        Array.Resize(ref slopes, count);
        Array.Resize(ref lots, count);
        Array.Sort(slopes, lots);
    }

    /// <summary>Φ for totals counted in lots of <paramref name="lot"/> units.</summary>
    public CostCurve Costs(int lot)
    {
        var first = (int)Math.Floor((double)(fullPosition - lots.Sum()) / lot);
        var values = new double[(int)Math.Ceiling((double)fullPosition / lot) - first + 1];
        var (position, cost, next) = (fullPosition, fullCost, slopes.Length - 1);
        for (var i = values.Length - 1; i >= 0; i--)
        {
            var total = (first + i) * lot;
            for (; next >= 0 && position - lots[next] >= total; next--)
                (position, cost) = (position - lots[next], cost - slopes[next] * lots[next]);
            values[i] = cost + (total - position) * (total > position ? flattest : next >= 0 ? slopes[next] : steepest);
        }
        return new CostCurve(first, values, steepest * lot, flattest * lot);
    }
}
