using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Draws a network's demand, one run to a vector lane.</summary>
internal sealed class DemandSampler(Network network)
{
    private readonly Quantiles[] stores = [.. network.Stores.Select(store => store.Demand.Table.Quantiles)];
    private readonly long inStepBelow = (long)(network.Correlation * (1L << 32));

    public int Stores => stores.Length;

    /// <summary>Adds all lanes of drawn demand to each store's total. Threads may share the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddUp(ReadOnlySpan<Vector<int>> demand, long[] totals)
    {
        for (var store = 0; store < totals.Length; store++)
        {
            var sum = Vector<long>.Zero;
            for (var i = store; i < demand.Length; i += totals.Length)
                sum += Vector.WidenLower(demand[i]) + Vector.WidenUpper(demand[i]);
            Interlocked.Add(ref totals[store], Vector.Sum(sum));
        }
    }

    /// <summary>Fills <paramref name="demand"/>, by period and then store, with the runs from <paramref name="firstRun"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(RandomStream random, int firstRun, int firstPeriod, Span<Vector<int>> demand)
    {
        const int Stretch = 64;
        var lanes = Vector<int>.Count;
        var units = MemoryMarshal.Cast<Vector<int>, int>(demand);
        var periods = demand.Length / stores.Length;
        Span<RandomStream> runs = stackalloc RandomStream[lanes];
        Span<RandomStream> own = stackalloc RandomStream[lanes];
        Span<ulong> common = stackalloc ulong[Stretch * lanes];
        for (var lane = 0; lane < lanes; lane++)
            runs[lane] = random.Branch(firstRun + lane);

        // A stretch of periods at a time, so that each store's table stays in the cache while it is used.
        for (var from = 0; from < periods; from += Stretch)
        {
            var length = Math.Min(Stretch, periods - from);
            for (var lane = 0; lane < lanes && inStepBelow > 0; lane++)
            {
                var shared = runs[lane].Branch(0);
                for (var t = 0; t < length; t++)
                    common[t * lanes + lane] = shared.Bits(firstPeriod + from + t);
            }
            for (var store = 0; store < stores.Length; store++)
            {
                var quantiles = stores[store];
                for (var lane = 0; lane < lanes; lane++)
                    own[lane] = runs[lane].Branch(store + 1);
                for (var t = 0; t < length; t++)
                {
                    var row = units.Slice(((from + t) * stores.Length + store) * lanes, lanes);
                    for (var lane = 0; lane < lanes; lane++)
                    {
                        // The low half of the common bits says whether the stores are in step, and the high half where.
                        var shared = common[t * lanes + lane];
                        var inStep = (ulong)(((uint)shared - inStepBelow) >> 63);
                        var bits = (shared & inStep) | (own[lane].Bits(firstPeriod + from + t) & ~inStep);
                        row[lane] = quantiles.At((uint)(bits >> 32));
                    }
                }
            }
        }
    }
}
