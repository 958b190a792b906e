using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A pattern search from one policy. Each pass tries all its moves against the same policy, so they can run in
/// parallel and the result does not depend on the number of threads.
/// </summary>
internal sealed class Climb
{
    private readonly Trials trials;
    private readonly Crew crew;
    private readonly HashSet<Levels[]> tried = new(SameLevels.Comparer);
    private double[] costs;

    public Climb(Trials trials, Point start, Crew crew)
    {
        (this.trials, this.crew, Best) = (trials, crew, start);
        var levels = start.ToLevels();
        tried.Add(levels);
        costs = trials.RunCosts(levels, crew.First);
    }

    public Point Best { get; private set; }

    public double Cost => costs.Average();

    public void Run(Stage stage, StepSizes sizes, CancellationToken timeUp)
    {
        foreach (var steps in sizes.For(stage))
        {
            for (var pass = 0; pass < stage.Passes && !timeUp.IsCancellationRequested; pass++)
            {
                var (from, costBefore) = (Best, Cost);
                var moves = Moves.Around(Best, steps, stage.SingleStores, trials.Network.HasWarehouse, trials.Overridden);
                TakeWhatHelps([.. moves.SelectMany(move => new[] { move, Array.ConvertAll(move, step => -step) })]);
                if (Best.Locations > 3)
                    TakeWhatHelps(StoreTuning.Suggest(trials, Best, steps, crew));

                // What a pass did as a whole often points along a valley (Hooke and Jeeves, 1961).
                for (var stride = 0; stride < 4 && Try(Moved(Best.Minus(from))); stride++)
                {
                }

                // A gain that is lost in the sample's own error is not worth another pass.
                if (costBefore - Cost <= Estimate.Of(costs).HalfWidth95 / 8)
                    break;
            }
        }
    }

    /// <summary>Raises or lowers all levels in proportion, which is most of the answer to a change in demand.</summary>
    public Point Rescale()
    {
        const int MostSteps = 8;
        foreach (var share in (double[])[0.16, -0.16, 0.08, -0.08, 0.04, -0.04, 0.02, -0.02])
        {
            for (var step = 0; step < MostSteps && Try(Moved(Best.Values, share)); step++)
            {
            }
        }
        return Best;
    }

    /// <summary>Takes the best of the moves, then each other one that helped alone and still helps.</summary>
    private void TakeWhatHelps(List<double[]> moves)
    {
        var candidates = moves.Select(move => (Move: move, Levels: Moved(move).ToLevels()))
            .Where(move => tried.Add(move.Levels)).ToList();
        var savings = new double[candidates.Count];
        var runCosts = new double[candidates.Count * trials.Runs];
        crew.For(candidates.Count, (i, worker) =>
            savings[i] = trials.Saving(candidates[i].Levels, costs, runCosts.AsSpan(i * trials.Runs, trials.Runs), worker));

        var helpful = Enumerable.Range(0, savings.Length).Where(i => savings[i] > 0).OrderByDescending(i => savings[i]).ToList();
        if (helpful.Count == 0)
            return;
        Best = Moved(candidates[helpful[0]].Move);
        costs = runCosts.AsSpan(helpful[0] * trials.Runs, trials.Runs).ToArray();
        foreach (var i in helpful.Skip(1))
            Try(Moved(candidates[i].Move));
    }

    private Point Moved(double[] direction, double multiple = 1) => trials.Overridden.PutIn(Best.Plus(direction, multiple));

    private bool Try(Point point)
    {
        crew.Cancellation.ThrowIfCancellationRequested();
        var levels = point.ToLevels();
        var runCosts = new double[trials.Runs];
        if (!tried.Add(levels) || trials.Saving(levels, costs, runCosts, crew.First) <= 0)
            return false;
        (Best, costs) = (point, runCosts);
        return true;
    }
}
