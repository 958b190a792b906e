using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// Plans to fill-rate targets: a search under the backorder costs that the targets imply settles the shape of the
/// policy, and then each store's pair is shifted to the lowest place where its target is met.
/// </summary>
internal static class FillRateTargets
{
    /// <summary>The network with each target replaced by the backorder cost whose critical ratio it is.</summary>
    public static Network WithFirstCosts(Network network) =>
        WithCosts(network, (terms, _) => WithFirstCost(terms).BackorderCost);

    public static LocationTerms WithFirstCost(LocationTerms terms) =>
        terms.FillRateTarget is { } target ? WithCost(terms, terms.HoldingCost * target / (1 - target)) : terms;

    /// <summary>
    /// The network with each target replaced by the shortage cost under which the store's pair is about the best: what a
    /// higher pair adds to the holding cost, for each unit of shortage that it spares.
    /// </summary>
    public static Network WithImpliedCosts(Network network, Levels[] levels, Func<Trials> draw)
    {
        if (!network.HasFillRateTargets)
            return network;

        var trials = draw();
        int[] steps = [.. network.Stores.Select(store => 1 + (int)(store.Demand.Table.Sd / 4))];
        var higher = trials.Count(Shift(levels, steps), worker: 0);
        var lower = trials.Count(Shift(levels, [.. steps.Select(step => -step)]), worker: 0);

        // A lost sale also spares its share of the orders. It has to cost more than a sale does, or it would seem best
        // to stop selling.
        var demand = network.MeanDemandAt(0);
        var costOfSale = network.LostSales && demand > 0 ? higher.RunCosts.Average() / demand : 0;
        return WithCosts(network, (terms, store) =>
        {
            var added = higher[store + 1, Measure.Stock] - lower[store + 1, Measure.Stock];
            var spared = lower[store + 1, Measure.Short] - higher[store + 1, Measure.Short];
            var marginal = added > 0 && spared > 0
                ? terms.HoldingCost * added / spared
                : WithFirstCost(terms).BackorderCost;
            return Math.Max(marginal + (network.LostSales ? OrderCostsPerUnit(store) : 0), costOfSale);
        });

        double OrderCostsPerUnit(int store) => PerUnit(0) + PerUnit(store + 1);

        double PerUnit(int location) => network.MeanDemandAt(location) is > 0 and var units
            ? network.TermsAt(location).OrderCost * higher[location, Measure.Orders] / units
            : 0;
    }

    public static Levels[] Search(
        Network network, PlanOptions options, Policy textbook, IReadOnlyList<Policy> starts, Policy? inForce, CancellationToken cancellation)
    {
        var costed = WithFirstCosts(network);
        var trials = new TrialSource(network, options, textbook).Draw(Stage.Final, options.Rationing);
        var first = new PolicySearch(costed, options, textbook, cancellation).Run(starts, inForce);

        // The share of demand that goes unserved is about inversely proportional to the backorder cost.
        var fillRates = trials.FillRates(first);
        double Correction(LocationTerms terms, int store) => trials.Overridden.Has(store + 1)
            ? 1
            : Math.Clamp((1 - fillRates[store]) / (1 - terms.FillRateTarget!.Value), 0.2, 5);
        var corrected = WithCosts(
            network, (terms, store) => costed.Stores[store].Terms.BackorderCost * Correction(terms, store));
        first = Meet(network, first, trials);
        var second = new PolicySearch(corrected, options with { Progress = null }, textbook, cancellation)
            .Run([], Policy.FromLocations(network, first, options.Rationing));
        return new[] { first, Meet(network, second, trials), Meet(network, textbook.ByLocation(network), trials) }
            .MinBy(levels => (PointsShort(levels), trials.RunCosts(levels).Average()))!;

        // Only an overridden warehouse can leave targets unmet, and then the policy that serves least would be cheapest.
        double PointsShort(Levels[] levels) =>
            trials.Overridden.HasWarehouse ? Math.Ceiling(100 * Shortfall(network, levels, trials)) : 0;
    }

    /// <summary>Shifts the pairs of the stores that are not overridden to where their targets are just met.</summary>
    public static Levels[] Meet(Network network, Levels[] levels, Trials trials)
    {
        if (!network.HasFillRateTargets)
            return levels;

        var shifted = Bisect(network, levels, trials);
        if (!trials.Overridden.HasWarehouse || AreMet(network, shifted, trials))
            return shifted;

        // The warehouse's pair limits the stock of all, so stores that ask for ever more only take it from each other.
        var raised = RaiseToTargets(levels, TargetsOf(network, trials), trials);
        var shortfall = Shortfall(network, raised, trials);
        return shortfall == 0 || shortfall < Shortfall(network, levels, trials) - MissedTarget.Tolerance ? raised : levels;
    }

    public static bool AreMet(Network network, Levels[] levels, Trials trials) => Shortfall(network, levels, trials) == 0;

    /// <summary>Moves each store's pair by its shift, and the warehouse's by their sum.</summary>
    public static Levels[] Shift(Levels[] levels, int[] stores) =>
        [.. levels.Zip(stores.Prepend(stores.Sum()), (pair, shift) => pair.Shifted(shift))];

    /// <summary>The same, but a warehouse that is overridden stays.</summary>
    private static Levels[] Shift(Levels[] levels, int[] stores, Trials trials) =>
        trials.Overridden.HasWarehouse ? [levels[0], .. Shift(levels, stores)[1..]] : Shift(levels, stores);

    /// <summary>
    /// Bisects each store's shift at once. The warehouse's pair moves by the sum of the shifts, which with backorders
    /// leaves every shipment as it was, so that no store's shift affects another's fill rate.
    /// </summary>
    private static Levels[] Bisect(Network network, Levels[] levels, Trials trials)
    {
        var stores = network.Stores.Count;
        var targets = TargetsOf(network, trials);
        var tooLow = Enumerable.Range(0, stores).Select(i => targets[i] is null ? -1 : -Math.Max(0, levels[i + 1].OrderUpTo)).ToArray();
        var enough = new int?[stores];
        var shifts = new int[stores];
        var range = new StockRange(network);
        for (var round = 0; round < 64; round++)
        {
            var fillRates = trials.FillRates(Shift(levels, shifts, trials));
            int[] next = [.. shifts];
            for (var i = 0; i < stores; i++)
            {
                if (fillRates[i] >= (targets[i] ?? 0))
                    enough[i] = shifts[i];
                else if (shifts[i] != enough[i])
                    tooLow[i] = shifts[i];
                next[i] = enough[i] is { } high
                    ? high - (high - tooLow[i]) / 2
                    : 2 * shifts[i] + 1 + (int)network.Stores[i].Demand.Table.Sd;
            }

            // A cap or an override can put a target out of reach of any shift.
            var isLimited = !trials.Overridden.IsEmpty || levels.Any(pair => pair.MaximumOrder is not null);
            if (isLimited && !range.Fits(Shift(levels, [.. next.Select(shift => 2 * shift)])))
                return levels;
            if (trials.Overridden.HasWarehouse && shifts.Max() > Math.Max(0, levels[0].OrderUpTo))
                return levels;
            shifts = next;
            if (shifts.Select((shift, i) => shift == enough[i]).All(settled => settled))
                break;
        }
        var storesInteract = network.LostSales || trials.Rationing == Rationing.Marginal || trials.Overridden.HasWarehouse;
        levels = Shift(levels, shifts, trials);
        return storesInteract ? RaiseToTargets(levels, targets, trials) : levels;
    }

    /// <summary>The most by which a store that is not overridden misses its target.</summary>
    public static double Shortfall(Network network, Levels[] levels, Trials trials) => network.HasFillRateTargets
        ? trials.FillRates(levels)
            .Zip(TargetsOf(network, trials), (fillRate, target) => Math.Max(0, target - fillRate ?? 0))
            .Max()
        : 0;

    private static double?[] TargetsOf(Network network, Trials trials) =>
    [
        .. network.Stores.Select(
            (store, i) => store.Demand.Table.Mean > 0 && !trials.Overridden.Has(i + 1) ? store.Terms.FillRateTarget : null),
    ];

    /// <summary>Where a store that gets more leaves the others less, one that was settled early may have slipped.</summary>
    private static Levels[] RaiseToTargets(Levels[] levels, double?[] targets, Trials trials)
    {
        for (var round = 0; round < 32; round++)
        {
            var raises = trials.FillRates(levels)
                .Select((fillRate, i) => fillRate < targets[i] ? 1 + (int)(trials.Network.Stores[i].Demand.Table.Sd * (round + 1) / 50) : 0)
                .ToArray();
            if (raises.Max() == 0)
                break;
            levels = Shift(levels, raises, trials);
        }
        return levels;
    }

    private static Network WithCosts(
        Network network, Func<LocationTerms, int, double> backorderCost) => network.HasFillRateTargets
        ? network.WithStores(network.Stores.Select((store, i) =>
            store.Terms.FillRateTarget is null
                ? store
                : store with { Terms = WithCost(store.Terms, backorderCost(store.Terms, i)) }))
        : network;

    private static LocationTerms WithCost(LocationTerms terms, double backorderCost) =>
        terms with { FillRateTarget = null, BackorderCost = Math.Min(Limits.Cost, backorderCost) };
}
