using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>Simulates policies on common random numbers. Each worker has its own simulator, so workers may call at once.</summary>
internal sealed class Trials(Network network, Rationing rationing, DemandSample sample, int workers)
{
    private readonly WideSimulator?[] simulators = new WideSimulator[workers];
    private readonly CostRates rates = new(network);
    private readonly StockRange range = new(network);

    public Network Network => network;

    public Rationing Rationing => rationing;

    /// <summary>The pairs that a search on these trials must leave alone.</summary>
    public FixedPairs Overridden { get; init; } = FixedPairs.None;

    public int Runs => sample.Plan.Runs;

    /// <summary>The same demand under another rule.</summary>
    public Trials Under(Rationing other) =>
        other == rationing ? this : new Trials(network, other, sample, workers) { Overridden = Overridden };

    /// <summary>Each run's cost a period, without unit costs.</summary>
    public double[] RunCosts(ReadOnlySpan<Levels> levels, int worker = 0)
    {
        var costs = new double[Runs];
        Run(levels, 0, costs, worker);
        return costs;
    }

    /// <summary>Writes each run's cost, and gives up once the runs so far show that the policy is dearer than its rival.</summary>
    /// <param name="clearLoss">By how many 95% half-widths it must be dearer for that.</param>
    /// <returns>What the policy saves on the rival a period: not above 0 if it was given up.</returns>
    public double Saving(ReadOnlySpan<Levels> levels, ReadOnlySpan<double> rivalCosts, Span<double> costs, int worker, double clearLoss = 0.25)
    {
        if (!range.Fits(levels))
            return 0;

        for (var done = RunPlan.RunGroup; ; done += RunPlan.RunGroup)
        {
            Run(levels, done - RunPlan.RunGroup, costs[(done - RunPlan.RunGroup)..done], worker);
            var saving = Estimate.OfDifference(rivalCosts[..done], costs[..done]);
            if (done == Runs || saving.Mean <= -clearLoss * saving.HalfWidth95)
                return saving.Mean;
        }
    }

    /// <summary>The counts by location, without the stores' unserved demand.</summary>
    public Totals Count(ReadOnlySpan<Levels> levels, int worker) => Count(levels, SimulatorOf(worker));

    /// <summary>Each store's share of demand served at once.</summary>
    public double[] FillRates(ReadOnlySpan<Levels> levels)
    {
        var totals = Count(levels, new WideSimulator(network, rationing, detailed: true));
        return [.. sample.MeanDemand.Select((demand, store) => Reports.FillRate(totals[store + 1, Measure.Detail], demand))];
    }

    private Totals Count(ReadOnlySpan<Levels> levels, WideSimulator simulator)
    {
        var totals = new Totals(levels.Length, sample.Plan);
        for (var run = 0; run < Runs; run += Vector<int>.Count)
        {
            sample.Run(simulator, levels, run);
            totals.Add(simulator.Tally, rates, run);
        }
        return totals;
    }

    private void Run(ReadOnlySpan<Levels> levels, int firstRun, Span<double> costs, int worker)
    {
        var simulator = SimulatorOf(worker);
        for (var run = 0; run < costs.Length; run += Vector<int>.Count)
        {
            sample.Run(simulator, levels, firstRun + run);
            rates.Price(simulator.Tally, sample.Plan.Periods, costs[run..]);
        }
    }

    private WideSimulator SimulatorOf(int worker) => simulators[worker] ??= new WideSimulator(network, rationing, detailed: false);
}
