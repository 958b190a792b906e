using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// Φ(X), the least that the stores' shares φ can add up to when their positions total at most X.
/// Each further unit goes where it lowers a share most. That is exact for convex shares, and too low, so still safe, for others.
/// </summary>
internal sealed class Allocation
{
    // The lots that the stores can take, in the order in which they are handed out: each one's slope, and the
    // total position before it. The last total is that after all of them.
    private readonly double[] slopes;
    private readonly int[] totals;
    private readonly double steepest;
    private readonly double flattest;
    private readonly double fullCost;

    /// <param name="lots">The units in one of each share's positions.</param>
    /// <param name="prices">What a unit is worth with stock to spare, and in a deep shortage: the slopes of Φ's two ends, negated.</param>
    public Allocation(IReadOnlyList<int> lots, IReadOnlyList<CostCurve> shares, PriceRange prices)
    {
        (flattest, steepest) = (-prices.Lowest, -prices.Highest);
        var room = shares.Sum(share => share.Values.Length - 1);
        (slopes, totals) = (new double[room], new int[room + 1]);
        int count = 0, fullPosition = 0;
        for (var i = 0; i < shares.Count; i++)
        {
            var (lot, position) = (lots[i], shares[i].Last);
            var values = shares[i].Values;
            fullCost += values[^1];
            for (var j = 1; j < values.Length; j++)
            {
                // Lots beyond the two ends' slopes are never handed out, or always.
                var slope = (values[j] - values[j - 1]) / lot;
                if (slope >= flattest)
                    (position, fullCost) = (position - 1, fullCost - slope * lot);
                else if (slope > steepest)
                    (slopes[count], totals[count++]) = (slope, lot);
            }
            fullPosition += position * lot;
        }
        Array.Resize(ref slopes, count);
        Array.Sort(slopes, totals, 0, count);
        totals[count] = fullPosition;
        for (var i = count - 1; i >= 0; i--)
            totals[i] = totals[i + 1] - totals[i];
    }

    /// <summary>For some positions of a share, the total position at which the lot above each is half handed out.</summary>
    public double[] TotalsAt(CostCurve share, int lot, int from, int count)
    {
        var (found, steeper) = (new double[count], new int[count]);
        for (var i = 0; i < count; i++)
            found[i] = (share[from + i + 1] - share[from + i]) / lot;

        // All are bisected in step and without branches, so that the processor can work on several at once.
        for (var left = slopes.Length + 1; left > 1; left -= left / 2)
        {
            var half = left / 2;
            for (var i = 0; i < count; i++)
                steeper[i] += half * (slopes[steeper[i] + half - 1] < found[i] ? 1 : 0);
        }

        for (var i = 0; i < count; i++)
        {
            var place = steeper[i];
            found[i] = place < slopes.Length && slopes[place] == found[i] ? totals[place] / 2.0 + totals[place + 1] / 2.0 : totals[place];
        }
        return found;
    }

    /// <summary>Φ for totals counted in lots of <paramref name="lot"/> units.</summary>
    public CostCurve Costs(int lot)
    {
        var first = (int)Math.Floor((double)totals[0] / lot);
        var values = new double[(int)Math.Ceiling((double)totals[slopes.Length] / lot) - first + 1];
        var (cost, taken) = (fullCost, slopes.Length);
        for (var i = values.Length - 1; i >= 0; i--)
        {
            var total = (first + i) * lot;
            for (; taken > 0 && totals[taken - 1] >= total; taken--)
                cost -= slopes[taken - 1] * (totals[taken] - totals[taken - 1]);
            values[i] = cost + (total - totals[taken]) * (total > totals[taken] ? flattest : taken > 0 ? slopes[taken - 1] : steepest);
        }
        return new CostCurve(first, values, steepest * lot, flattest * lot);
    }
}
