using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// The search of <see cref="PolicyRule.Best"/>. Other rationing rules, and then caps on orders, each start from the best
/// policy so far, and replace it only if they are measurably cheaper.
/// </summary>
internal sealed class PolicyKinds
{
    private readonly Network network;
    private readonly PlanOptions options;
    private readonly Policy? inForce;
    private readonly Trials final;
    private readonly Network costed;
    private readonly PolicySearch search;
    private readonly Trials[] stages;
    private (Levels[] Levels, Rationing Rationing) best;

    private PolicyKinds(
        Network network,
        Levels[] minMax,
        Policy textbook,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation)
    {
        (this.network, this.options, this.inForce) = (network, options, inForce);
        best = (minMax, options.Rationing);
        final = new TrialSource(network, options, textbook).Draw(Stage.FinalOfKinds, options.Rationing);
        costed = FillRateTargets.WithImpliedCosts(network, minMax, () => final);
        search = new PolicySearch(costed, options, textbook, cancellation);
        var source = new TrialSource(costed, options, textbook);
        stages = [.. Stage.OfOtherKinds.Select(stage => source.Draw(stage, options.Rationing))];
    }

    /// <param name="minMax">The best plain levels, under the options' rationing rule.</param>
    /// <param name="inForce">A start for the search of its own kind. It must fit the network.</param>
    public static Policy Cheapest(
        Network network,
        Levels[] minMax,
        Policy textbook,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation)
    {
        if (!HasOthers(network))
            return Policy.FromLocations(network, minMax, options.Rationing);

        var kinds = new PolicyKinds(network, minMax, textbook, inForce, options, cancellation);
        if (CanRation(network))
            kinds.Challenge(kinds.OtherRationing());
        if (network.LostSales)
            kinds.Challenge([(kinds.Capped(), kinds.best.Rationing)]);
        return Policy.FromLocations(network, kinds.best.Levels, kinds.best.Rationing);
    }

    /// <summary>
    /// Whether any other kind is worth a search. With backorders, what a cap holds back only has to be made up later.
    /// </summary>
    public static bool HasOthers(Network network) => CanRation(network) || network.LostSales;

    private static bool CanRation(Network network) => network is { HasWarehouse: true, Stores.Count: > 1 };

    private List<(List<Point> Starts, Rationing Rationing)> OtherRationing()
    {
        List<Point> starts = [Point.Of(best.Levels), .. NestedCycles.Starts(costed)];
        if (inForce is not null)
            starts.Add(Point.Of(inForce.ByLocation(network).Select(pair => pair with { MaximumOrder = null })));
        var rules = Enum.GetValues<Rationing>().Where(rule => rule != best.Rationing && final.Overridden.Allow(rule));
        return [.. rules.Select(rule => (starts, rule))];
    }

    /// <summary>
    /// Caps a little above the usual order, at the stores or at the warehouse, with levels raised to make up for them.
    /// </summary>
    private List<Point> Capped()
    {
        List<Point> starts = inForce is { HasCaps: true } ? [Point.Of(inForce.ByLocation(network))] : [];
        foreach (var atWarehouse in network.HasWarehouse ? (bool[])[false, true] : [false])
        {
            starts.AddRange(
                from headroom in (double[])[0, 0.4, 0.8, 1.5]
                from raise in (double[])[0, 0.5, 1.5]
                select Point.Of(best.Levels.Select((pair, location) =>
                    (location == 0) == atWarehouse && !final.Overridden.Has(location)
                        ? WithCap(pair, location, headroom, raise)
                        : pair)));
        }
        return starts;
    }

    /// <param name="headroom">How far the cap lies above the usual order, in deviations of a period's demand.</param>
    /// <param name="raise">How far the levels rise, in the same measure.</param>
    private Levels WithCap(Levels pair, int location, double headroom, double raise)
    {
        var stores = location == 0 ? network.Stores : [network.Stores[location - 1]];
        var sd = Math.Sqrt(stores.Sum(store => store.Demand.Table.Sd * store.Demand.Table.Sd));
        var usualOrder = Math.Max(network.MeanDemandAt(location), (double)pair.OrderUpTo - pair.ReorderPoint);
        var cap = network.TermsAt(location).OrderFor(Math.Max(1, Point.Round(usualOrder + headroom * sd)));
        return pair.Shifted(Point.Round(raise * sd)) with { MaximumOrder = Math.Min(cap, Limits.Units) };
    }

    /// <summary>
    /// After each stage only the cheapest kind goes on, and only while it is ahead of the best policy so far.
    /// </summary>
    private void Challenge(List<(List<Point> Starts, Rationing Rationing)> kinds)
    {
        foreach (var (stage, trials) in Stage.OfOtherKinds.Zip(stages))
        {
            if (options.TimeUp.IsCancellationRequested)
                return;
            var toBeat = trials.Under(best.Rationing).RunCosts(best.Levels).Average();
            var ahead =
                from kind in kinds
                from climb in search.Race(stage, trials.Under(kind.Rationing), kind.Starts)
                where climb.Cost < toBeat
                orderby climb.Cost
                select (new List<Point> { climb.Best }, kind.Rationing);
            kinds = [.. ahead.Take(1)];
            if (kinds.Count == 0)
                return;
        }

        var (points, rationing) = kinds[0];
        var levels = StandAlonePairs.AtEqualCost(points[0].ToLevels(), stages[^1].Under(rationing), options.TimeUp);
        levels = FillRateTargets.Meet(network, levels, final.Under(rationing));
        if (FillRateTargets.AreMet(network, levels, final.Under(rationing)))
            best = FinalChoice.Among([best, (levels, rationing)], final);
    }
}
