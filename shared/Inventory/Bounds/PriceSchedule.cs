using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>What one store pays a unit for each further lot of its position. The prices never rise, so the share that they add up to is convex.</summary>
internal sealed class PriceSchedule
{
    /// <summary>Order quantities covered: one below the reorder point, and the rest above it.</summary>
    private const int CyclesCovered = 3;

    /// <summary>A slight tilt, so that stores with equal prices take turns in the allocation and do not queue.</summary>
    private const double Tilt = 1e-7;

    private readonly double[] prices;
    private readonly PriceRange range;

    public PriceSchedule(Levels levels, double price, PriceRange range)
    {
        var quantity = levels.OrderUpTo - levels.ReorderPoint;
        (First, prices, this.range) = (levels.ReorderPoint - quantity, new double[CyclesCovered * quantity], range);
        Array.Fill(prices, price);
    }

    public int First { get; }

    public int Length => prices.Length;

    /// <summary>Beyond the schedule the lowest price holds. That is also so on the left, where the induced penalty replaces it.</summary>
    public CostCurve Share(int lot)
    {
        var values = new double[prices.Length + 1];
        for (var j = prices.Length - 1; j >= 0; j--)
            values[j] = values[j + 1] + lot * (prices[j] + Tilt * range.Highest * (prices.Length - j) / prices.Length);
        return new CostCurve(First, values, -range.Lowest * lot, -range.Lowest * lot);
    }

    /// <summary>Changes the price of the lot above this position.</summary>
    public void Raise(int position, double change)
    {
        if (position >= First)
            prices[position - First] += change;
    }

    /// <summary>Moves the prices from this position on to the nearest that never rise, by pooling adjacent violators, and into range.</summary>
    public void Smooth(int position)
    {
        var from = Math.Clamp(position - First, 0, prices.Length - 1);
        var pools = new (double Sum, int Count)[prices.Length - from];
        var last = -1;
        foreach (var price in prices.AsSpan(from))
        {
            pools[++last] = (price, 1);
            for (; last > 0 && pools[last].Sum * pools[last - 1].Count > pools[last - 1].Sum * pools[last].Count; last--)
                pools[last - 1] = (pools[last - 1].Sum + pools[last].Sum, pools[last - 1].Count + pools[last].Count);
        }

        var next = from;
        foreach (var (sum, count) in pools.AsSpan(0, last + 1))
        {
            prices.AsSpan(next, count).Fill(Math.Clamp(sum / count, range.Lowest, range.Highest));
            next += count;
        }
        prices.AsSpan(0, from).Fill(prices[from]);
    }
}
