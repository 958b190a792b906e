using System.Numerics;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>A fixed piece of simulation for a caller to time: 32 runs of 1,000 periods, on demand drawn beforehand.</summary>
public sealed class SimulatorWorkload
{
    private static readonly RunPlan Plan = new(Runs: 32, WarmUp: 0, Periods: 1_000);

    private readonly DemandSample sample;
    private readonly WideSimulator simulator;
    private readonly CostRates rates;
    private readonly Levels[] levels;
    private readonly double[] costs = new double[Plan.Runs];

    public SimulatorWorkload(Network network, Policy policy)
    {
        levels = policy.ByLocation(network);
        sample = new DemandSample(new DemandSampler(network), RandomStream.ForPricing(1), Plan, threads: 1);
        simulator = new WideSimulator(network, policy.Rationing, detailed: false);
        rates = new CostRates(network);
    }

    /// <summary>The periods in one <see cref="Run"/>, times the locations, the warehouse included.</summary>
    public long FacilityPeriods => (long)Plan.Runs * Plan.Periods * levels.Length;

    /// <summary>Does the work once, on the calling thread.</summary>
    /// <returns>The cost a period, without unit costs.</returns>
    public double Run()
    {
        for (var run = 0; run < Plan.Runs; run += Vector<int>.Count)
        {
            sample.Run(simulator, levels, run);
            rates.Price(simulator.Tally, Plan.Periods, costs.AsSpan(run));
        }
        return Estimate.Of(costs).Mean;
    }
}
