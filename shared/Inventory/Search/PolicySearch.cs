using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>A race between local searches from many starts. After each stage only the cheapest go on.</summary>
internal sealed class PolicySearch(Network network, PlanOptions options, Policy textbook, CancellationToken cancellation)
{
    private readonly TrialSource source = new(network, options, textbook);
    private readonly StepSizes sizes = new(network, Point.Of(textbook.ByLocation(network)));
    private readonly StockRange range = new(network);

    /// <param name="starts">Policies to start from, besides the textbook's and the nested cycles.</param>
    /// <param name="inForce">A policy that has been through a search before, which makes the wide stages needless.</param>
    public Levels[] Run(IReadOnlyList<Policy> starts, Policy? inForce)
    {
        var known = starts.Prepend(inForce).Append(textbook).OfType<Policy>().Select(policy => policy.ByLocation(network)).Where(levels => range.Fits(levels)).ToList();
        var points = known.Select(Point.Of).Concat(NestedCycles.Starts(network)).ToList();
        known = [.. known.Select(FixedPairs.Of(network, options).PutIn).Where(levels => range.Fits(levels))];
        var stages = inForce is null ? Stage.FromCold : Stage.FromWarm;
        for (var i = 0; i < stages.Count && (i == 0 || !options.TimeUp.IsCancellationRequested); i++)
        {
            var climbs = Race(
                stages[i],
                source.Draw(stages[i], options.Rationing),
                points,
                firstIsInForce: i == 0 && inForce is not null);
            points = [.. climbs.Select(climb => climb.Best)];
            options.Progress?.Report((i + 1.0) / stages.Count);
        }
        var final = source.Draw(inForce is null ? Stage.Final : Stage.FinalFromWarm, options.Rationing);
        return StandAlonePairs.AtEqualCost(
            FinalChoice.Among([.. known, points[0].ToLevels()], final), final, options.TimeUp);
    }

    /// <summary>One stage of the race, under the trials' own rationing rule.</summary>
    /// <param name="firstIsInForce">Whether the first point is rescaled, and then climbs whatever its cost.</param>
    /// <returns>The stage's climbers where they ended, cheapest first.</returns>
    public List<Climb> Race(Stage stage, Trials trials, List<Point> points, bool firstIsInForce = false)
    {
        points = [.. points.SelectMany(trials.Overridden.Starts)];
        if (firstIsInForce)
            points[0] = new Climb(trials, points[0], new Crew(0, 1, cancellation)).Rescale();
        points = [.. points.Where(point => range.Fits(point.ToLevels())).DistinctBy(point => point.ToLevels(), SameLevels.Comparer)];
        if (points.Count > stage.Climbers)
        {
            var costs = new double[points.Count];
            new Crew(0, options.Threads, cancellation).For(points.Count, (i, worker) => costs[i] = trials.RunCosts(points[i].ToLevels(), worker).Average());
            points = [.. points.Index().OrderBy(point => firstIsInForce && point.Index == 0 ? double.NegativeInfinity : costs[point.Index]).Take(stage.Climbers).Select(point => point.Item)];
        }

        var climbs = new Climb[points.Count];
        var crewSize = Math.Max(1, options.Threads / points.Count);
        Workers.For(points.Count, options.Threads, (i, worker) =>
        {
            climbs[i] = new Climb(trials, points[i], new Crew(worker * crewSize, crewSize, cancellation));
            climbs[i].Run(stage, sizes, options.TimeUp);
        });
        return [.. climbs.OrderBy(climb => climb.Cost)];
    }
}
