using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>A race between local searches: first among constant levels, and then among levels that change. Every pass draws new demand, so that none fits one sample's noise.</summary>
internal sealed class PathSearch(Horizon horizon, PlanOptions options, CancellationToken cancellation)
{
    private const int FinalRuns = 2_048;

    /// <summary>Constant levels have few moves, so this many times the climbers can make sure that the saving is not flattered.</summary>
    private const int ConstantClimbers = 2;

    /// <summary>How many of the best paths go on, the runs of each pass, and each pass's step.</summary>
    private static readonly (int Climbers, int Runs, double[] Scales)[] Rounds =
    [
        (6, 128, [1, 0.5, 0.25]),
        (2, 512, [0.5, 0.25, 0.12]),
        (1, 1_024, [0.5, 0.25, 0.12, 0.06]),
    ];

    private readonly Network network = FillRateTargets.WithFirstCosts(horizon.Average);

    /// <summary>Keeps this search's numbers apart from those of the search for the average network.</summary>
    private readonly RandomStream random = RandomStream.ForSearch(options.Seed).Branch(-1);
    private int samples;
    private int passes;

    /// <param name="relaxed">The levels that solve the bound's programs.</param>
    public (LevelPath Changing, LevelPath Constant) Run(IReadOnlyList<LevelPath> relaxed)
    {
        var brief = new PlanOptions { Seed = options.Seed, Threads = options.Threads, Rationing = options.Rationing, Effort = Math.Max(0.05, options.Effort / 10) };
        var longRun = Planner.Search(network, [], brief, inForce: null, cancellation);
        List<Point> points = [Point.Of(longRun.Policy.ByLocation(network)), Point.Of(longRun.Textbook.ByLocation(network)), .. NestedCycles.Starts(network)];

        // Levels that have to carry the stores through a peak lie well above those for average demand.
        var raised = points.Select(point => point.Plus(point.Values, 0.5));
        var constant = Race([.. points.Concat(raised).Select(point => new LevelPath(horizon, _ => point))], constant: true);
        var cover = new PeriodsOfCover(horizon, network);
        var changing = Race([.. relaxed, constant, .. points.Prepend(Point.Of(constant.First)).Select(cover.Stretch)], constant: false);

        var trials = Draw(FinalRuns);
        (changing, constant) = (PathTargets.Meet(horizon, changing, trials), PathTargets.Meet(horizon, constant, trials));
        return (new[] { constant, changing }.MinBy(path => horizon.Average.HasFillRateTargets ? CostWithoutShortage(path) : trials.RunCosts(path).Average())!, constant);

        double CostWithoutShortage(LevelPath path) => trials.Report(path).Report.CostSplit is var split ? split.Total - split.Shortage : 0;
    }

    private LevelPath Race(LevelPath[] paths, bool constant)
    {
        foreach (var (climbers, runs, scales) in Rounds)
        {
            paths = [.. Rank(paths, 2 * runs).Take(constant ? ConstantClimbers * climbers : climbers)];
            var moves = new PathMoves(horizon, constant, options.Effort / paths.Length);
            foreach (var scale in scales)
            {
                var trials = Draw(runs * options.Effort);
                Workers.For(paths.Length, options.Threads, i => paths[i] = Climb(paths[i], moves, scale, trials));
                options.Progress?.Report(++passes / (2.0 * Rounds.Sum(round => round.Scales.Length)));
            }
        }
        return Rank(paths, FinalRuns).First();
    }

    /// <summary>Cheapest first.</summary>
    private IEnumerable<LevelPath> Rank(LevelPath[] paths, int runs)
    {
        if (paths.Length == 1)
            return paths;

        var trials = Draw(runs);
        return paths.OrderBy(path => trials.RunCosts(path).Average());
    }

    /// <summary>Tries each move both ways, and repeats it while it helps.</summary>
    private static LevelPath Climb(LevelPath path, PathMoves moves, double scale, PathTrials trials)
    {
        const int MostRepeats = 8;
        var (costs, tried) = (trials.RunCosts(path), new double[trials.Runs]);
        for (var move = 0; move < moves.Count; move++)
        {
            if (!Follow(move, scale))
                Follow(move, -scale);
        }
        return path;

        bool Follow(int move, double step)
        {
            var taken = 0;
            for (; taken < MostRepeats && moves.Apply(path, move, step) is var moved && trials.Beats(moved, costs, tried); taken++)
                (path, costs, tried) = (moved, tried, costs);
            return taken > 0;
        }
    }

    private PathTrials Draw(double runs) => new(horizon, network, options, random.Branch(samples++), runs, cancellation);
}
