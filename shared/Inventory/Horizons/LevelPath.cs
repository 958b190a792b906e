using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Every location's pair in every period of a horizon, with the fractions that a search needs.</summary>
internal sealed class LevelPath
{
    /// <summary>Below any position, so that nothing is ordered.</summary>
    private static readonly Levels Closed = new(-Limits.Units, 1 - Limits.Units);

    private readonly Horizon horizon;
    private readonly Point[] points;
    private readonly Levels[][] levels;

    public LevelPath(Horizon horizon, Func<int, Point> pointAt)
    {
        this.horizon = horizon;
        points = [.. Enumerable.Range(0, horizon.Length).Select(pointAt)];
        levels = [.. Enumerable.Range(0, horizon.Length).Select(ToFollow)];
    }

    private LevelPath(LevelPath other) => (horizon, points, levels) = (other.horizon, [.. other.points], [.. other.levels]);

    /// <summary>The first period's pairs by location, whether or not it is too late to order.</summary>
    public Levels[] First => WithinReach(points[0]);

    /// <summary>The pairs to follow in a period: the warehouse's, then each store's.</summary>
    public ReadOnlySpan<Levels> this[int period] => levels[period];

    /// <summary>Moves the pairs from one period up to, but without, another.</summary>
    /// <param name="directionAt">Laid out like <see cref="Point.Values"/>.</param>
    public LevelPath Plus(int from, int to, Func<int, double[]> directionAt)
    {
        var moved = new LevelPath(this);
        for (var period = from; period < to; period++)
        {
            moved.points[period] = points[period].Plus(directionAt(period));
            moved.levels[period] = moved.ToFollow(period);
        }
        return moved;
    }

    /// <summary>The same path with other pairs in one period.</summary>
    public LevelPath With(int period, Levels[] pairs)
    {
        var changed = new LevelPath(this);
        (changed.points[period], changed.levels[period]) = (Point.Of(pairs), pairs);
        return changed;
    }

    public PeriodLevels[] ToPeriods() =>
    [
        .. levels.Select(pairs => Array.ConvertAll(pairs, pair => pair == Closed ? (Levels?)null : pair)).Select(pairs => new PeriodLevels(pairs[0], pairs[1..])),
    ];

    private Levels[] ToFollow(int period)
    {
        var pairs = WithinReach(points[period]);
        for (var location = 0; location < pairs.Length; location++)
        {
            if (!horizon.IsOpen(location, period))
                pairs[location] = Closed;
        }
        return pairs;
    }

    private Levels[] WithinReach(Point point)
    {
        var pairs = point.ToLevels();
        for (var location = 0; location < pairs.Length; location++)
        {
            var reach = horizon.Reach(location);
            pairs[location] = pairs[location] with
            {
                ReorderPoint = Math.Clamp(pairs[location].ReorderPoint, -reach, reach - 1),
                OrderUpTo = Math.Clamp(pairs[location].OrderUpTo, 1 - reach, reach),
            };
        }
        return pairs;
    }
}
