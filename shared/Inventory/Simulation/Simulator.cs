using System.Numerics;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Runs a policy on random demand.</summary>
public static class Simulator
{
    /// <summary>A policy's long-run cost, fill rate and stock, on random numbers that no search uses.</summary>
    /// <exception cref="InvalidInputException">The policy's stores are not the network's, or its stock passes <see cref="Limits.Units"/>.</exception>
    public static SimulationReport Price(Network network, Policy policy, SimulationOptions? options = null, CancellationToken cancellation = default) =>
        new Pricing(network, [policy], options ?? new SimulationOptions(), usualPeriods: 20_000, cancellation).Report(0);

    /// <summary>The stock at the end of each period in one run, after a warm-up.</summary>
    /// <param name="periods">From 1 to 10,000.</param>
    public static IReadOnlyList<PeriodOutcome> SamplePath(Network network, Policy policy, int periods, int seed = 1)
    {
        Require.InRange(periods, 1, 10_000, "periods");
        var warmUp = (int)(3 * Cycles.Length(network, policy.ByLocation(network)));
        var sampler = new DemandSampler(network);
        var demand = new Vector<int>[network.Stores.Count];
        var replay = Replay.AtOrderUpToLevels(network, policy, new WideRandom(RandomStream.ForPricing(seed), firstRun: 0));
        var path = new List<PeriodOutcome>();
        for (var period = 0; period < warmUp + periods; period++)
        {
            sampler.Draw(RandomStream.ForPricing(seed), firstRun: 0, period, demand);
            var outcome = replay.Step(network, policy, [.. demand.Select(runs => runs[0])]);
            if (period >= warmUp)
                path.Add(outcome);
        }
        return path;
    }
}
