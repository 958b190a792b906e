using System.Numerics;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Long runs of several policies on the same fresh demand, which is drawn as it is needed and never kept.</summary>
internal sealed class Pricing : IPricing
{
    private readonly Network network;
    private readonly Totals[] totals;

    /// <summary>The demand that was drawn, in all, by store.</summary>
    private readonly long[] drawn;
    private readonly RunPlan plan;

    /// <param name="usualPeriods">The length of a run for a small network with short cycles, where the options give none.</param>
    public Pricing(Network network, IReadOnlyList<Policy> policies, SimulationOptions options, int usualPeriods, CancellationToken cancellation)
    {
        this.network = network;
        var levels = policies.Select(policy => policy.ByLocation(network)).ToList();
        plan = PlanRuns(network, levels.Max(pairs => Cycles.Length(network, pairs)), options, usualPeriods);
        totals = [.. policies.Select(_ => new Totals(network.Stores.Count + 1, plan))];
        drawn = new long[network.Stores.Count];

        var sampler = new DemandSampler(network);
        var rates = new CostRates(network);
        Workers.For(plan.Runs / Vector<int>.Count, options.Threads, block =>
        {
            var simulators = policies.Select(policy => new WideSimulator(network, policy.Rationing, detailed: true)).ToList();
            for (var i = 0; i < simulators.Count; i++)
                simulators[i].Start(levels[i]);
            Run(simulators, sampler, RandomStream.ForPricing(options.Seed), block * Vector<int>.Count, cancellation);
            for (var i = 0; i < simulators.Count; i++)
                totals[i].Add(simulators[i].Tally, rates, block * Vector<int>.Count);
        });
    }

    public SimulationReport Report(int policy) =>
        Reports.From(network, totals[policy], [.. drawn.Select(units => (double)units / plan.Runs / plan.Periods)]);

    public Estimate Difference(int policy, int beyond) => Estimate.OfDifference(totals[policy].RunCosts, totals[beyond].RunCosts);

    private static RunPlan PlanRuns(Network network, double cycle, SimulationOptions options, int usualPeriods)
    {
        // Many stores average out each other's noise. The warm-up is long because stores that start in step are slow to part.
        var forSize = usualPeriods / Math.Max(1, Math.Sqrt(network.Stores.Count / 10.0));

        // With random lead times much of the cost comes from a few long delays.
        var periods = options.Periods ?? (int)Math.Max(network.HasRandomLeadTimes ? 3 * forSize : forSize, 50 * cycle);

        // Whole cycles of order days, so that a run has as many reviews as it should.
        var days = network.Terms.Max(terms => terms.Reviews.Cycle);
        if (options.Periods is null)
            periods += (days - periods % days) % days;
        var runs = (options.Runs + RunPlan.RunGroup - 1) / RunPlan.RunGroup * RunPlan.RunGroup;
        return new RunPlan(runs, (int)Math.Max(forSize / 10, 10 * cycle), periods);
    }

    private void Run(List<WideSimulator> simulators, DemandSampler sampler, RandomStream random, int firstRun, CancellationToken cancellation)
    {
        const int Stretch = 128;
        simulators.ForEach(simulator => simulator.UseRuns(random, firstRun));
        var buffer = new AlignedBuffer<Vector<int>>(Stretch * drawn.Length);
        for (int period = 0, length; period < plan.WarmUp + plan.Periods; period += length)
        {
            cancellation.ThrowIfCancellationRequested();
            var warming = period < plan.WarmUp;
            length = Math.Min(Stretch, plan.WarmUp + (warming ? 0 : plan.Periods) - period);
            var demand = buffer.Span[..(length * drawn.Length)];
            sampler.Draw(random, firstRun, period, demand);
            foreach (var simulator in simulators)
            {
                simulator.Advance(demand);
                if (warming)
                    simulator.Tally.Clear();
            }
            if (!warming)
                DemandSampler.AddUp(demand, drawn);
        }
    }
}
