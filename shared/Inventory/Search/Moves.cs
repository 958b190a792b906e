namespace SupplyChain.Inventory.Search;

/// <summary>
/// The directions in which a policy is varied. Cheap policies lie in narrow valleys, where the warehouse's order just
/// fills the stores' orders, so most moves of the stores come in a version that takes the warehouse along.
/// </summary>
internal static class Moves
{
    /// <summary>With more stores than this, moving them one at a time costs too much, and <see cref="StoreTuning"/> does that work.</summary>
    private const int MostSingleStores = 12;

    /// <summary>Multiples of a step for the reorder point and the order-up-to level.</summary>
    public static (double Low, double High)[] OfOnePair { get; } = [(1, 0), (0, 1), (1, 1)];

    /// <summary>Directions to try both ways, laid out like <see cref="Point.Values"/>.</summary>
    public static List<double[]> Around(
        Point point, double[] steps, bool singleStores, bool hasWarehouse, FixedPairs overridden)
    {
        var stores = Enumerable.Range(1, point.Locations - 1).Where(store => !overridden.Has(store)).ToArray();
        var whole = steps.Select(step => Math.Max(1, Math.Round(step))).ToArray();
        var together = stores.Length == 1 ? whole : steps;
        List<double[]> ofCaps = [.. OfCaps(point, whole, [0]), .. OfCaps(point, together, stores)];
        if (!hasWarehouse)
            return [.. OfOnePair.Select(shape => Move(together, stores, shape, (0, 0))), .. ofCaps];

        var storeOrdersInCycle = Math.Round(point.Width(0) / stores.Sum(point.Width));
        List<double[]> moves =
        [
            .. OfOnePair.Select(shape => Move(whole, [0], shape, (0, 0))),
            .. OfOnePair.Select(shape => Move(together, stores, shape, (0, 0))),
            .. OfOnePair.Select(shape => Move(together, stores, shape, shape)),
            Move(together, stores, (1, 1), (0, 1)),
            Move(together, stores, (0, 1), (0, storeOrdersInCycle)),
            .. ofCaps,
        ];
        if (singleStores && stores.Length is > 1 and <= MostSingleStores)
        {
            foreach (var store in stores)
            {
                moves.AddRange(OfOnePair.Select(shape => Move(whole, [store], shape, (0, 0))));
                moves.Add(Move(whole, [store], (0, 1), (0, 1)));
                moves.Add(Move(whole, [store], (1, 1), (1, 1)));
            }
        }
        return moves;
    }

    /// <summary>A cap moves alone, and against its pair: a tighter cap goes with higher levels.</summary>
    private static IEnumerable<double[]> OfCaps(Point point, double[] steps, int[] locations)
    {
        locations = [.. locations.Where(point.IsCapped)];
        if (locations.Length == 0)
            yield break;

        foreach (var against in (double[])[0, -1, -2])
        {
            double[] direction = [.. Move(steps, locations, (against, against), (0, 0)), .. new double[point.Locations]];
            foreach (var location in locations)
                direction[point.CapIndex(location)] = Math.Max(1, steps[location] / 4);
            yield return direction;
        }
    }

    /// <param name="follow">How the warehouse's pair follows, in multiples of the moved locations' total step.</param>
    private static double[] Move(double[] steps, int[] locations, (double Low, double High) shape, (double Low, double High) follow)
    {
        var direction = new double[2 * steps.Length];
        foreach (var location in locations)
        {
            direction[2 * location] += shape.Low * steps[location];
            direction[2 * location + 1] += shape.High * steps[location];
            direction[0] += follow.Low * steps[location];
            direction[1] += follow.High * steps[location];
        }
        return direction;
    }
}
