using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Prices levels that are followed as a <see cref="PresentRule"/> is: each on the location's own stock.</summary>
public static class PresentRulePricing
{
    /// <summary>Stores times periods. With more stores, chance evens out within a period.</summary>
    private const int UsualWork = 40_000;

    private const int FewestPeriods = 4_000, FewestCycles = 20, WarmUpCycles = 3;

    /// <summary>An average period of one long simulated run.</summary>
    /// <param name="own">Its warehouse's pair applies to the warehouse's own stock and open orders.</param>
    /// <exception cref="InvalidInputException">The levels are not for the network's locations, or too large.</exception>
    public static (CostSplit Cost, double FillRate, double MeanStock) Price(
        Network network, Policy own, int seed, CancellationToken cancellation)
    {
        var levels = own.ByLocation(network);
        var cycle = (int)Cycles.Length(network, levels);
        var periods = Math.Max(Math.Max(FewestPeriods, UsualWork / network.Stores.Count), FewestCycles * cycle);
        var (cost, demand, served, stock) = (default(CostSplit), 0L, 0L, 0L);
        foreach (var outcome in Run(network, levels, seed).Skip(WarmUpCycles * cycle).Take(periods))
        {
            cancellation.ThrowIfCancellationRequested();
            cost = cost.Plus(outcome.Cost);
            demand += outcome.Demand;
            served += outcome.Served;
            stock += outcome.WarehouseOnHand + outcome.StoreLevels.Sum(level => (long)Math.Max(0, level));
        }

        var mean = new CostSplit(
            cost.Holding / periods, cost.Shortage / periods, cost.Ordering / periods, cost.Purchase / periods);
        return (mean, Reports.FillRate(demand - served, demand), (double)stock / periods);
    }

    private static IEnumerable<PeriodOutcome> Run(Network network, Levels[] levels, int seed)
    {
        int[] opening = [.. levels.Select(pair => Math.Max(0, pair.OrderUpTo))];
        var replay = new Replay(opening[0], opening[1..], new WideRandom(RandomStream.ForPricing(seed), firstRun: 0));
        var sampler = new DemandSampler(network);
        var drawn = new Vector<int>[network.Stores.Count];
        for (var period = 0; ; period++)
        {
            sampler.Draw(RandomStream.ForPricing(seed), firstRun: 0, period, drawn);
            int[] demand = [.. drawn.Select(runs => runs[0])];
            yield return replay.Step(
                network, run => PresentRule.Decide(network, levels, run.Stock, run.Reviewed(network)), demand);
        }
    }
}
