using System.Numerics;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Demand that is drawn once, so that many policies can be compared on the same numbers.</summary>
internal sealed class DemandSample
{
    private readonly AlignedBuffer<Vector<int>>[] blocks;
    private readonly int stores;
    private readonly RandomStream random;

    public DemandSample(DemandSampler sampler, RandomStream random, RunPlan plan, int threads)
    {
        (Plan, stores, this.random) = (plan, sampler.Stores, random);
        blocks = new AlignedBuffer<Vector<int>>[plan.Runs / Vector<int>.Count];
        Workers.For(blocks.Length, threads, block =>
        {
            blocks[block] = new AlignedBuffer<Vector<int>>((plan.WarmUp + plan.Periods) * stores);
            sampler.Draw(random, block * Vector<int>.Count, 0, blocks[block].Span);
        });
    }

    public RunPlan Plan { get; }

    /// <summary>Each store's average demand in the counted periods.</summary>
    public IReadOnlyList<double> MeanDemand => field ??= AverageDemand();

    /// <summary>Simulates a policy on one vector's worth of runs, from <paramref name="firstRun"/>.</summary>
    public void Run(WideSimulator simulator, ReadOnlySpan<Levels> levels, int firstRun)
    {
        var demand = blocks[firstRun / Vector<int>.Count].Span;
        simulator.UseRuns(random, firstRun);
        simulator.Start(levels);
        simulator.Advance(demand[..(Plan.WarmUp * stores)]);
        simulator.Tally.Clear();
        simulator.Advance(demand[(Plan.WarmUp * stores)..]);
    }

    private double[] AverageDemand()
    {
        var totals = new long[stores];
        foreach (var block in blocks)
            DemandSampler.AddUp(block.Span[(Plan.WarmUp * stores)..], totals);
        return [.. totals.Select(units => (double)units / Plan.Runs / Plan.Periods)];
    }
}
