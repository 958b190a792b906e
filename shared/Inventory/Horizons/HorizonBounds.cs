using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Chooses each bound's prices on the coarse relaxation, and evaluates them once on the exact one.</summary>
internal static class HorizonBounds
{
    /// <summary>The most positions that the exact programs tabulate in one period, and in all periods together.</summary>
    private const long MostPositions = 1 << 22, MostPositionPeriods = 1 << 27;

    /// <returns>The bound, and the levels that solve its programs. Those are worth starting from even where the bound does not hold.</returns>
    public static (BoundResult Bound, List<LevelPath> Starts) Compute(Horizon horizon, int threads, CancellationToken cancellation)
    {
        var network = horizon.Average;
        Planner.Check(network);
        var exact = PathRelaxation.Exact(horizon, FillRateTargets.WithFirstCosts(network), threads, cancellation);
        var coarse = exact.Coarse();
        var (flat, induced) = new PriceAscent(coarse, inducePenalty: true).Run();
        List<LevelPath> starts = [PathOf(horizon, coarse, flat), PathOf(horizon, coarse, induced)];
        if ((BoundRules.Obstacle(network) ?? TimingObstacle(network) ?? SizeObstacle(exact)) is { } reason)
            return (new BoundResult(null, new Dictionary<string, double>(), reason, []), starts);

        // On the local basis no cost is negative. A penalty only adds, so the second bound is at least the first.
        var plain = new PriceAscent(coarse, inducePenalty: false).Run().Best;
        var lagrangian = Math.Max(network.CostBasis == CostBasis.Local ? network.UnitCosts : double.MinValue, Prove(plain, inducePenalty: false));
        var highest = Math.Max(lagrangian, Prove(induced, inducePenalty: true));
        return (new BoundResult(highest, new Dictionary<string, double> { ["lagrangian"] = lagrangian, ["inducedPenalty"] = highest }, null, []), starts);

        double Prove(RelaxedPath solution, bool inducePenalty)
        {
            var cost = exact.Solve(solution.Prices, inducePenalty, threads).Cost;
            // Prices on the edge of their range in lots may be beyond it in units. Those up to the holding cost never are.
            if (double.IsNegativeInfinity(cost))
                cost = exact.Solve([.. solution.Prices.Select(price => Math.Min(price, network.Warehouse.HoldingCost))], inducePenalty, threads).Cost;
            return cost / horizon.Length + network.UnitCosts;
        }
    }

    private static string? TimingObstacle(Network network) => network.IsTimed
        ? "A horizon's lower bounds need fixed lead times in whole periods."
        : null;

    private static string? SizeObstacle(PathRelaxation exact)
    {
        var positions = exact.Locations.Sum(location => (long)location.Span);
        return positions <= MostPositions && positions * exact.Length <= MostPositionPeriods
            ? null
            : "Stock takes too many values over these periods for an exact bound. Plan fewer periods, or count in larger units, such as cases.";
    }

    private static LevelPath PathOf(Horizon horizon, PathRelaxation coarse, RelaxedPath solution) => new(horizon, period => Point.Of(
        coarse.Locations.Select((location, i) => solution.Periods[period].Levels[i] is var (reorderPoint, orderUpTo)
            ? new Levels(reorderPoint * location.Lot + location.Lot / 2, orderUpTo * location.Lot)
            : new Levels(-1, 0))));
}
