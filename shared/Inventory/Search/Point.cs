using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A policy with fractional levels: each location's reorder point, then its order-up-to level, the warehouse first.
/// The fractions let a small move of all stores shift some of them, which is how slow movers get tuned.
/// </summary>
internal readonly struct Point(double[] values)
{
    public double[] Values { get; } = values;

    public int Locations => Values.Length / 2;

    public static Point Of(IEnumerable<Levels> levels) => new([.. levels.SelectMany(pair => new double[] { pair.ReorderPoint, pair.OrderUpTo })]);

    public static int Round(double level) => (int)Math.Clamp(Math.Floor(level + 0.5), -Limits.Units, Limits.Units - 1);

    public double Width(int location) => Values[2 * location + 1] - Values[2 * location];

    /// <summary>Moves by a multiple of a direction. An order-up-to level that falls pushes its reorder point before it.</summary>
    public Point Plus(double[] direction, double multiple = 1)
    {
        var moved = new double[Values.Length];
        for (var i = 0; i < moved.Length; i += 2)
        {
            moved[i + 1] = Values[i + 1] + multiple * direction[i + 1];
            moved[i] = Math.Min(Values[i] + multiple * direction[i], moved[i + 1] - 1);
        }
        return new Point(moved);
    }

    public double[] Minus(Point other) => [.. Values.Zip(other.Values, (value, from) => value - from)];

    public Levels[] ToLevels()
    {
        var levels = new Levels[Locations];
        for (var i = 0; i < levels.Length; i++)
        {
            var orderUpTo = Round(Values[2 * i + 1]);
            levels[i] = new Levels(Math.Min(Round(Values[2 * i]), orderUpTo - 1), orderUpTo);
        }
        return levels;
    }
}
