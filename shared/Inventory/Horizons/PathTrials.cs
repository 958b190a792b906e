using System.Collections.Concurrent;
using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Simulates paths of levels from a horizon's opening stock, on common random numbers. Threads may call at once.</summary>
internal sealed class PathTrials
{
    /// <summary>The most demands that are drawn and kept, which caps the runs of a large horizon.</summary>
    private const int MostDraws = 1 << 24;

    /// <summary>A candidate is compared with its rival after this many runs, and again each time that they have doubled.</summary>
    private const int FirstLook = 4 * RunPlan.RunGroup;

    private readonly Horizon horizon;
    private readonly Network network;
    private readonly Rationing rationing;
    private readonly CancellationToken cancellation;
    private readonly CostRates rates;
    private readonly int[] opening;
    private readonly AlignedBuffer<Vector<int>> demand;
    private readonly ConcurrentBag<WideSimulator> idle = [];

    /// <param name="network">Gives the costs.</param>
    public PathTrials(Horizon horizon, Network network, PlanOptions options, RandomStream random, double runs, CancellationToken cancellation)
    {
        (this.horizon, this.network, rationing, this.cancellation) = (horizon, network, options.Rationing, cancellation);
        (rates, opening) = (new CostRates(network), [horizon.Opening.Warehouse, .. horizon.Opening.Stores]);
        var draws = horizon.Length * network.Stores.Count;
        Runs = Math.Max(1, (int)Math.Min(runs, MostDraws / draws) / FirstLook) * FirstLook;
        demand = new AlignedBuffer<Vector<int>>(Runs / Vector<int>.Count * draws);
        Workers.For(horizon.Length, options.Threads, period =>
        {
            cancellation.ThrowIfCancellationRequested();
            var sampler = new DemandSampler(horizon.Periods[period]);
            for (var run = 0; run < Runs; run += Vector<int>.Count)
                sampler.Draw(random, run, period, DemandIn(run, period));
        });
    }

    public int Runs { get; }

    /// <summary>Each run's cost a period, without unit costs.</summary>
    public double[] RunCosts(LevelPath path)
    {
        var costs = new double[Runs];
        Price(path, 0, costs);
        return costs;
    }

    /// <summary>Writes each run's cost, but gives up as soon as the path is not ahead of its rival.</summary>
    /// <returns>Whether the path is cheaper by more than a standard error.</returns>
    public bool Beats(LevelPath path, ReadOnlySpan<double> rivalCosts, Span<double> costs)
    {
        var savings = new double[Runs];
        for (int done = 0, end = FirstLook; ; end = Math.Min(Runs, 2 * end))
        {
            Price(path, done, costs[done..end]);
            for (; done < end; done++)
                savings[done] = rivalCosts[done] - costs[done];
            var saving = Estimate.Of(savings.AsSpan(0, done));
            if (done == Runs || saving.Mean <= 0)
                return saving.Mean > saving.HalfWidth95 / 2;
        }
    }

    public (SimulationReport Report, double[] RunCosts) Report(LevelPath path)
    {
        var totals = new Totals(opening.Length, new RunPlan(Runs, 0, horizon.Length));
        var simulator = new WideSimulator(network, rationing, detailed: true);
        for (var run = 0; run < Runs; run += Vector<int>.Count)
            totals.Add(Simulate(simulator, path, run), rates, run);
        var drawn = new long[network.Stores.Count];
        DemandSampler.AddUp(demand.Span, drawn);
        return (Reports.From(network, totals, [.. drawn.Select(units => (double)units / Runs / horizon.Length)]), totals.RunCosts);
    }

    private void Price(LevelPath path, int firstRun, Span<double> costs)
    {
        cancellation.ThrowIfCancellationRequested();
        var simulator = idle.TryTake(out var ready) ? ready : new WideSimulator(network, rationing, detailed: false);
        for (var run = 0; run < costs.Length; run += Vector<int>.Count)
            rates.Price(Simulate(simulator, path, firstRun + run), horizon.Length, costs[run..]);
        idle.Add(simulator);
    }

    private Tally Simulate(WideSimulator simulator, LevelPath path, int firstRun)
    {
        simulator.Open(opening, Limits.Units);
        for (var period = 0; period < horizon.Length; period++)
        {
            simulator.Follow(path[period]);
            simulator.Advance(DemandIn(firstRun, period));
        }
        return simulator.Tally;
    }

    private Span<Vector<int>> DemandIn(int firstRun, int period) =>
        demand.Span.Slice((firstRun / Vector<int>.Count * horizon.Length + period) * (opening.Length - 1), opening.Length - 1);
}
