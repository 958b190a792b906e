using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>Sizes and draws the demand on which each stage of a search compares policies.</summary>
/// <param name="typical">A policy whose order cycles are about as long as those of the policies to be tried.</param>
internal sealed class TrialSource(Network network, PlanOptions options, Policy typical)
{
    private const int MostDraws = 16_000_000;

    /// <summary>
    /// Policies that order in different periods meet different delays, so random lead times need longer runs to tell them
    /// apart. A store alone is quick to simulate, and can have more.
    /// </summary>
    private readonly int forDelays = !network.HasRandomLeadTimes ? 1 : network.HasWarehouse ? 3 : 10;

    private readonly DemandSampler sampler = new(network);
    private readonly double cycle = Cycles.Length(network, typical.ByLocation(network));

    public Trials Draw(Stage stage, Rationing rationing)
    {
        // Long cycles get fewer of them, and so do many stores, which average out each other's noise.
        var cycles = stage.Cycles * options.Effort * Math.Min(1, Math.Sqrt(5 / cycle)) * Math.Min(1, Math.Sqrt(20.0 / network.Stores.Count));
        cycles *= forDelays;
        var periods = Math.Min(Math.Max(cycles * Math.Max(cycle, 5), 8 * cycle), MostDraws / stage.Runs / network.Stores.Count);

        // A multiple of 60 holds whole cycles of most short lengths, so that a cut-off last cycle favours none of them.
        var plan = new RunPlan(stage.Runs, WarmUp: (int)Math.Max(2 * Math.Min(cycle, periods), periods / 10), Periods: 60 * (int)Math.Ceiling(periods / 60));
        var sample = new DemandSample(sampler, RandomStream.ForSearch(options.Seed).Branch(stage.Number), plan, options.Threads);
        return new Trials(network, rationing, sample, options.Threads) { Overridden = FixedPairs.Of(network, options) };
    }
}
