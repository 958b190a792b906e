using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// Plans to fill-rate targets: a search under the backorder costs that the targets imply settles the shape of the
/// policy, and then each store's pair is shifted to the lowest place where its target is met.
/// </summary>
internal static class FillRateTargets
{
    /// <summary>The network with each target replaced by the backorder cost whose critical ratio it is.</summary>
    public static Network WithFirstCosts(Network network) =>
        network.HasFillRateTargets ? WithCosts(network, (terms, target, _) => terms.HoldingCost * target / (1 - target)) : network;

    public static Levels[] Search(
        Network network, PlanOptions options, Policy textbook, IReadOnlyList<Policy> starts, Policy? inForce, CancellationToken cancellation)
    {
        var costed = WithFirstCosts(network);
        var trials = new TrialSource(network, options, textbook).Draw(Stage.Final, options.Rationing);
        var first = new PolicySearch(costed, options, textbook, cancellation).Run(starts, inForce);

        // The share of demand that goes unserved is about inversely proportional to the backorder cost.
        var fillRates = trials.FillRates(first);
        var corrected = WithCosts(network, (_, target, store) =>
            costed.Stores[store].Terms.BackorderCost * Math.Clamp((1 - fillRates[store]) / (1 - target), 0.2, 5));
        first = Meet(network, first, trials);
        var second = new PolicySearch(corrected, options with { Progress = null }, textbook, cancellation)
            .Run([], Policy.FromLocations(network, first, options.Rationing));
        return new[] { first, Meet(network, second, trials), Meet(network, textbook.ByLocation(network), trials) }
            .MinBy(levels => trials.RunCosts(levels).Average())!;
    }

    /// <summary>
    /// Bisects each store's shift at once. The warehouse's pair moves by the sum of the shifts, which with backorders
    /// leaves every shipment as it was, so that no store's shift affects another's fill rate.
    /// </summary>
    public static Levels[] Meet(Network network, Levels[] levels, Trials trials)
    {
        if (!network.HasFillRateTargets)
            return levels;

        var stores = network.Stores.Count;
        var targets = network.Stores.Select(store => store.Demand.Table.Mean > 0 ? store.Terms.FillRateTarget : null).ToArray();
        var tooLow = Enumerable.Range(0, stores).Select(i => targets[i] is null ? -1 : -Math.Max(0, levels[i + 1].OrderUpTo)).ToArray();
        var enough = new int?[stores];
        var shifts = new int[stores];
        for (var round = 0; round < 64; round++)
        {
            var fillRates = trials.FillRates(Shift(levels, shifts));
            for (var i = 0; i < stores; i++)
            {
                if (fillRates[i] >= (targets[i] ?? 0))
                    enough[i] = shifts[i];
                else if (shifts[i] != enough[i])
                    tooLow[i] = shifts[i];
                shifts[i] = enough[i] is { } high
                    ? high - (high - tooLow[i]) / 2
                    : 2 * shifts[i] + 1 + (int)network.Stores[i].Demand.Table.Sd;
            }
            if (shifts.Select((shift, i) => shift == enough[i]).All(settled => settled))
                break;
        }
        return network.LostSales ? RaiseToTargets(Shift(levels, shifts), targets, trials) : Shift(levels, shifts);
    }

    /// <summary>With lost sales, a store that sells more leaves the others less, so a store that was settled early may have slipped.</summary>
    private static Levels[] RaiseToTargets(Levels[] levels, double?[] targets, Trials trials)
    {
        for (var round = 0; round < 32; round++)
        {
            var raises = trials.FillRates(levels)
                .Select((fillRate, i) => fillRate < targets[i] ? 1 + (int)(trials.Network.Stores[i].Demand.Table.Sd * (round + 1) / 50) : 0)
                .ToArray();
            if (raises.Max() == 0)
                break;
            levels = Shift(levels, raises);
        }
        return levels;
    }

    private static Levels[] Shift(Levels[] levels, int[] stores) =>
        [.. levels.Zip(stores.Prepend(stores.Sum()), (pair, shift) => new Levels(pair.ReorderPoint + shift, pair.OrderUpTo + shift))];

    private static Network WithCosts(Network network, Func<LocationTerms, double, int, double> backorderCost) =>
        network.WithStores(network.Stores.Select((store, i) => store.Terms.FillRateTarget is { } target
            ? store with { Terms = store.Terms with { FillRateTarget = null, BackorderCost = Math.Min(Limits.Cost, backorderCost(store.Terms, target, i)) } }
            : store));
}
