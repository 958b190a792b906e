using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Horizons;

/// <summary>The ways in which a path of levels is varied: some locations' pairs, in a block of periods, by a step that suits the demand there.</summary>
internal sealed class PathMoves
{
    /// <summary>The locations times periods of one run, summed over the moves of one kind that a pass may try.</summary>
    private const double Budget = 6e5;

    private readonly int length;
    private readonly int lag;
    private readonly double[][] steps;
    private readonly List<Move> moves = [];

    /// <param name="constant">Whether levels that are the same in all periods have to stay so.</param>
    /// <param name="effort">The multiple of the usual budget, which decides how short the blocks get.</param>
    public PathMoves(Horizon horizon, bool constant, double effort)
    {
        (length, lag) = (horizon.Length, constant ? 0 : horizon.Average.Warehouse.LeadTime);
        steps = [.. Enumerable.Range(0, length).Select(period => StepsAt(horizon, period))];
        if (constant)
            Array.Fill(steps, [.. steps[0].Select((_, location) => steps.Average(row => row[location]))]);

        int[] stores = [.. Enumerable.Range(1, horizon.Average.Stores.Count)];
        Move[] together =
        [
            .. Moves.OfOnePair.Select(shape => new Move([0], shape)),
            .. Moves.OfOnePair.Select(shape => new Move(stores, shape)),
            .. Moves.OfOnePair.Select(shape => new Move(stores, shape, shape)),
            new(stores, (1, 1), (0, 1)),
        ];
        Move[] singly = stores.Length == 1 ? [] : [.. stores.SelectMany(store => Moves.OfOnePair.Select(shape => new Move([store], shape)))];
        var affordable = effort * Budget / length / (stores.Length + 1);
        for (var block = length; ; block = (block + 2) / 3)
        {
            var blocks = (length + block - 1) / block;
            Add(block == length || blocks * together.Length <= affordable ? together : [], block);
            Add(blocks * singly.Length <= affordable ? singly : [], block);
            if (constant || block == 1)
                break;
        }
    }

    public int Count => moves.Count;

    /// <param name="scale">In steps, which are about a period's demand. It may be negative.</param>
    public LevelPath Apply(LevelPath path, int index, double scale)
    {
        var move = moves[index];
        var moved = path.Plus(move.From, move.To, period =>
        {
            var direction = new double[2 * steps[0].Length];
            foreach (var location in move.Locations)
                (direction[2 * location], direction[2 * location + 1]) = (move.Shape.Low * Step(location, period), move.Shape.High * Step(location, period));
            return direction;
        });

        // What the stores are to get in a period, the warehouse has to order a lead time earlier.
        return move.Follow == default ? moved : moved.Plus(Math.Max(0, move.From - lag), move.To - lag, period =>
        {
            var (direction, total) = (new double[2 * steps[0].Length], move.Locations.Sum(location => Step(location, period + lag)));
            (direction[0], direction[1]) = (move.Follow.Low * total, move.Follow.High * total);
            return direction;
        });

        // Fractions of a unit shift some of many stores, but would be lost on one location.
        double Step(int location, int period) => move.Locations.Length > 1
            ? scale * steps[period][location]
            : Math.Sign(scale) * Math.Max(1, Math.Round(Math.Abs(scale) * steps[period][location]));
    }

    /// <summary>For each location, a period's demand, or the deviation if that is more, over the periods that its order has to cover.</summary>
    private static double[] StepsAt(Horizon horizon, int period)
    {
        var (network, step) = (horizon.Average, new double[horizon.Average.Stores.Count + 1]);
        double total = 0, totalVariance = 0;
        foreach (var (i, store) in network.Stores.Index())
        {
            var (near, far) = (store.Terms.LeadTime + 2, network.Warehouse.LeadTime + store.Terms.LeadTime + 2);
            var (mean, variance) = horizon.DemandOver(i, period, near);
            step[i + 1] = Math.Max(1, Math.Max(mean / near, Math.Sqrt(variance)));
            (mean, variance) = horizon.DemandOver(i, period, far);
            (total, totalVariance) = (total + mean / far, totalVariance + variance);
        }
        step[0] = Math.Max(1, Math.Max(total, Math.Sqrt(totalVariance)));
        return step;
    }

    private void Add(Move[] kinds, int block)
    {
        for (var from = 0; from < length; from += block)
            moves.AddRange(kinds.Select(kind => kind with { From = from, To = Math.Min(length, from + block) }));
    }

    /// <param name="Shape">Multiples of a step for the reorder point and the order-up-to level.</param>
    /// <param name="Follow">How the warehouse's pair follows, in multiples of the moved locations' total step.</param>
    private sealed record Move(int[] Locations, (double Low, double High) Shape, (double Low, double High) Follow = default, int From = 0, int To = 0);
}
