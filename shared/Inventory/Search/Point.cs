using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A policy with fractional levels: each location's reorder point, then its order-up-to level, the warehouse first.
/// The fractions let a small move of all stores shift some of them, which is how slow movers get tuned.
/// </summary>
/// <param name="values">The pairs and then, if there is any cap, each location's: 0 for none.</param>
internal readonly struct Point(double[] values, int locations)
{
    /// <summary>Without caps.</summary>
    public Point(double[] pairs)
        : this(pairs, pairs.Length / 2)
    {
    }

    public double[] Values { get; } = values;

    public int Locations { get; } = locations;

    public bool HasCaps => Values.Length > 2 * Locations;

    public static Point Of(IEnumerable<Levels> levels)
    {
        Levels[] pairs = [.. levels];
        var values = pairs.SelectMany(pair => new double[] { pair.ReorderPoint, pair.OrderUpTo });
        if (pairs.Any(pair => pair.MaximumOrder is not null))
            values = values.Concat(pairs.Select(pair => (double)(pair.MaximumOrder ?? 0)));
        return new Point([.. values], pairs.Length);
    }

    public static int Round(double level) => (int)Math.Clamp(Math.Floor(level + 0.5), -Limits.Units, Limits.Units - 1);

    public double Width(int location) => Values[2 * location + 1] - Values[2 * location];

    /// <summary>Where a location's cap stands in <see cref="Values"/>.</summary>
    public int CapIndex(int location) => 2 * Locations + location;

    public bool IsCapped(int location) => HasCaps && Values[CapIndex(location)] > 0;

    /// <summary>Moves by a multiple of a direction. An order-up-to level that falls pushes its reorder point before it.</summary>
    /// <param name="direction">Laid out like <see cref="Values"/>. If it ends after the pairs, the caps stay.</param>
    public Point Plus(double[] direction, double multiple = 1)
    {
        double[] moved = [.. Values];
        for (var i = 0; i < 2 * Locations; i += 2)
        {
            moved[i + 1] += multiple * direction[i + 1];
            moved[i] = Math.Min(moved[i] + multiple * direction[i], moved[i + 1] - 1);
        }
        for (var i = 2 * Locations; i < direction.Length; i++)
        {
            if (moved[i] > 0)
                moved[i] = Math.Max(1, moved[i] + multiple * direction[i]);
        }
        return new Point(moved, Locations);
    }

    public double[] Minus(Point other) => [.. Values.Zip(other.Values, (value, from) => value - from)];

    public Levels[] ToLevels()
    {
        var levels = new Levels[Locations];
        for (var i = 0; i < levels.Length; i++)
        {
            var orderUpTo = Round(Values[2 * i + 1]);
            levels[i] = new Levels(Math.Min(Round(Values[2 * i]), orderUpTo - 1), orderUpTo)
            {
                MaximumOrder = IsCapped(i) ? Math.Max(1, Round(Values[CapIndex(i)])) : null,
            };
        }
        return levels;
    }
}
