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

    /// <summary>A fade is the mean of the costs up to this many ends, evenly spaced.</summary>
    private const int MostEnds = 8;

    private readonly Horizon horizon;
    private readonly Network network;
    private readonly Rationing rationing;
    private readonly RandomStream random;
    private readonly CancellationToken cancellation;
    private readonly CostRates rates;
    private readonly int[] opening;
    private readonly AlignedBuffer<Vector<int>> demand;

    /// <summary>
    /// By period: what then starts to count in the positions, what may arrive, and the weight of the costs so far.
    /// </summary>
    private readonly (Arrival[] Expected, Arrival[] Received, double Weight)[] periods;
    private readonly ConcurrentBag<WideSimulator> idle = [];

    /// <param name="network">Gives the costs.</param>
    public PathTrials(Horizon horizon, Network network, PlanOptions options, RandomStream random, double runs, CancellationToken cancellation)
    {
        (this.horizon, this.network, rationing, this.cancellation) = (horizon, network, options.Rationing, cancellation);
        (rates, opening) = (new CostRates(network), [horizon.Opening.Warehouse, .. horizon.Opening.Stores]);
        (periods, this.random) = (Timetable(horizon, network), random);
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

    private PathTrials(PathTrials other, Network network, int runs)
    {
        (horizon, this.network, rationing, cancellation) = (other.horizon, network, other.rationing, other.cancellation);
        (rates, opening, periods, random) = (other.rates, other.opening, other.periods, other.random);
        (Runs, demand) = (runs, other.demand);
    }

    /// <summary>Hears of one period of one vector's worth of runs: its counts, and each store's demand.</summary>
    public delegate void Watcher(int firstRun, int period, Tally tally, ReadOnlySpan<Vector<int>> demand);

    public int Runs { get; }

    /// <summary>The same runs, in a network that differs only in the days of its reviews.</summary>
    public PathTrials OnDaysOf(Network other) => new(this, other, Runs);

    /// <summary>The first of these runs, for <see cref="RunCosts"/>.</summary>
    public PathTrials OnFewerRuns(int runs) => new(this, network, Math.Min(Runs, Math.Max(4, runs / FirstLook) * FirstLook));

    /// <summary>Each run's cost a period, without unit costs.</summary>
    public double[] RunCosts(LevelPath path)
    {
        var costs = new double[Runs];
        Price(path, 0, costs);
        return costs;
    }

    /// <summary>Writes each run's cost, but gives up as soon as the path is not ahead of its rival.</summary>
    /// <param name="clearLoss">By how many 95% half-widths it must be behind for that.</param>
    /// <param name="clearGain">By how many it must be cheaper in the end. A half is a standard error.</param>
    public bool Beats(
        LevelPath path,
        ReadOnlySpan<double> rivalCosts,
        Span<double> costs,
        double clearLoss = 0,
        double clearGain = 0.5)
    {
        var savings = new double[Runs];
        for (int done = 0, end = FirstLook; ; end = Math.Min(Runs, 2 * end))
        {
            Price(path, done, costs[done..end]);
            for (; done < end; done++)
                savings[done] = rivalCosts[done] - costs[done];
            var saving = Estimate.Of(savings.AsSpan(0, done));
            if (done == Runs || saving.Mean <= -clearLoss * saving.HalfWidth95)
                return saving.Mean > clearGain * saving.HalfWidth95;
        }
    }

    public (SimulationReport Report, double[] RunCosts) Report(LevelPath path)
    {
        var totals = new Totals(opening.Length, new RunPlan(Runs, 0, horizon.Length));
        var simulator = new WideSimulator(network, rationing, detailed: true);
        for (var run = 0; run < Runs; run += Vector<int>.Count)
            totals.Add(Simulate(simulator, path, run, costs: []), rates, run);
        var drawn = new long[network.Stores.Count];
        DemandSampler.AddUp(demand.Span, drawn);
        return (Reports.From(network, totals, [.. drawn.Select(units => (double)units / Runs / horizon.Length)]), totals.RunCosts);
    }

    public void Watch(LevelPath path, Watcher watcher)
    {
        var simulator = new WideSimulator(network, rationing, detailed: true, countsAtClose: true);
        for (var run = 0; run < Runs; run += Vector<int>.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            simulator.UseRuns(random, run);
            simulator.Open(opening, Limits.Units);
            for (var period = 0; period < periods.Length; period++)
            {
                Step(simulator, path, run, period);
                watcher(run, period, simulator.Tally, DemandIn(run, period));
                simulator.Tally.Clear();
            }
        }
    }

    private static (Arrival[], Arrival[], double)[] Timetable(Horizon horizon, Network network)
    {
        var expected = horizon.Arrivals.ToLookup(arrival => arrival.CountsFrom);
        var possible =
            from arrival in horizon.Arrivals
            from delay in Enumerable.Range(0, arrival.MostDelay(network.TermsAt(arrival.Location)) + 1)
            select (Period: (long)arrival.Period + delay, Arrival: arrival);
        var received = possible.ToLookup(each => each.Period, each => each.Arrival);

        // With order days, each end stands for a whole cycle of them, so that it does not matter on which the runs end.
        var days = horizon.GoesOn ? Math.Min(horizon.Length, network.Terms.Max(terms => terms.Reviews.Cycle)) : 1;
        var ends = Math.Max(1, Math.Min(horizon.Fade, MostEnds) / days);
        var weights = new double[horizon.Length];
        for (var end = 0; end < ends; end++)
        {
            for (var day = 0; day < days; day++)
                weights[Math.Max(0, horizon.Length - 1 - end * horizon.Fade / ends - day)] += 1.0 / ends / days;
        }

        return [.. weights.Select((weight, period) => (expected[period].ToArray(), received[period].ToArray(), weight))];
    }

    private void Price(LevelPath path, int firstRun, Span<double> costs)
    {
        cancellation.ThrowIfCancellationRequested();
        var simulator = idle.TryTake(out var ready) ? ready : new WideSimulator(network, rationing, detailed: false);
        for (var run = 0; run < costs.Length; run += Vector<int>.Count)
            Simulate(simulator, path, firstRun + run, costs.Slice(run, Vector<int>.Count));
        idle.Add(simulator);
    }

    /// <param name="costs">Gets each lane's cost a period, unless it is empty.</param>
    private Tally Simulate(WideSimulator simulator, LevelPath path, int firstRun, Span<double> costs)
    {
        Span<double> soFar = stackalloc double[Vector<int>.Count];
        costs.Clear();
        simulator.UseRuns(random, firstRun);
        simulator.Open(opening, Limits.Units);
        for (var period = 0; period < periods.Length; period++)
        {
            Step(simulator, path, firstRun, period);
            var weight = periods[period].Weight;
            if (weight == 0 || costs.IsEmpty)
                continue;

            rates.Price(simulator.Tally, horizon.Length, soFar);
            for (var lane = 0; lane < costs.Length; lane++)
                costs[lane] += weight * soFar[lane];
        }
        return simulator.Tally;
    }

    private void Step(WideSimulator simulator, LevelPath path, int firstRun, int period)
    {
        foreach (var arrival in periods[period].Expected)
            simulator.Expect(arrival.Location, arrival.Units);
        foreach (var arrival in periods[period].Received)
        {
            var terms = network.TermsAt(arrival.Location);
            var delays = terms.LeadTimes is null ? default : new WideRandom(random, firstRun);
            simulator.Receive(arrival.Location, arrival.UnitsIn(period, terms, delays));
        }

        // For a product that goes on, the first period's pairs are today's orders, which have been rationed already.
        simulator.Follow(path[period], asAsked: period == 0 && horizon.GoesOn);
        simulator.Advance(DemandIn(firstRun, period));
    }

    private Span<Vector<int>> DemandIn(int firstRun, int period) =>
        demand.Span.Slice((firstRun / Vector<int>.Count * horizon.Length + period) * (opening.Length - 1), opening.Length - 1);
}
