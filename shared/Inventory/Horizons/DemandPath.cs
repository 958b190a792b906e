using System.Numerics;
using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.Horizons;

/// <summary>One location's demand in each period, and its sums over runs of periods.</summary>
internal sealed class DemandPath(DemandTable[] periods)
{
    /// <summary>Shorter sums are quick to make again, and would take as much memory as the periods themselves.</summary>
    private const int ShortestKept = 8;

    private readonly Dictionary<(int From, int To), DemandTable> kept = [];

    public DemandTable this[int period] => periods[period];

    public int Length => periods.Length;

    public double HighestMean => periods.Max(table => table.Mean);

    public double HighestSd => periods.Max(table => table.Sd);

    public DemandPath InLots(int lot) => new([.. periods.Select(table => table.InLots(lot))]);

    /// <summary>Demand from one period up to, but without, another. It is split at round numbers, so that overlapping runs share their parts.</summary>
    public DemandTable Between(int from, int to)
    {
        if (to - from <= 1)
            return to == from ? DemandTable.Constant(0) : periods[from];
        if (kept.TryGetValue((from, to), out var sum))
            return sum;

        var roundest = (to - 1) & -(1 << BitOperations.Log2((uint)(from ^ (to - 1))));
        sum = Between(from, roundest).Plus(Between(roundest, to));
        if (to - from >= ShortestKept && int.IsPow2(to - from) && from % (to - from) == 0)
            kept[(from, to)] = sum;
        return sum;
    }
}
