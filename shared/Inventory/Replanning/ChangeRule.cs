using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Replanning;

/// <summary>Whether a proposal is worth the trouble of changing every location's levels.</summary>
internal static class ChangeRule
{
    private const int MostNamed = 3;

    public static (bool Publish, string Reason) Judge(
        Network network, PolicyPrices prices, Policy? inForce, PlanOptions options)
    {
        if (options.SetByHand is { } byHand && byHand.Covers(network))
            return (prices.Kept is null || !byHand.Equals(inForce), "These levels were set by hand.");

        var overridden = FixedPairs.Of(network, options);
        var (publish, reason) = inForce is null ? (true, "This is the product's first policy.")
            : prices.Kept is not null && !overridden.AreIn(inForce, network, options) ? (true, Changed(inForce, overridden))
            : Compare(network, prices, options.Margin, overridden);
        if (!overridden.IsEmpty)
            reason += $" The levels of {Named(overridden.Locations)} are overridden, and the rest is planned around them.";
        return options.SetByHand is null
            ? (publish, reason)
            : (publish, $"The levels set by hand are not for the product's stores, so they do not apply. {reason}");
    }

    private static string Changed(Policy inForce, FixedPairs overridden) =>
        inForce.Overridden.Except(overridden.Locations).ToList() is [_, ..] removed
            ? $"The levels of {Named(removed)} are no longer overridden, so the product was planned afresh."
            : "The policy in force does not follow the overrides.";

    private static string Named(IReadOnlyList<string?> locations)
    {
        List<string> names =
            [.. locations.Take(MostNamed).Select(store => store is null ? "the warehouse" : $"\"{store}\"")];
        if (locations.Count > MostNamed)
            names.Add($"{locations.Count - MostNamed:N0} more");
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <param name="margin">
    /// The share of the cost without purchases that must be saved, at the low end of the saving's confidence interval.
    /// </param>
    private static (bool Publish, string Reason) Compare(
        Network network, PolicyPrices prices, double margin, FixedPairs overridden)
    {
        var (proposed, kept) = prices;
        if (kept is null || proposed.InForce is not { } inForce)
            return (true, "The policy in force does not fit the product's stores or rationing rule any more.");
        if (proposed.Policy.WithOverridden(inForce.Policy.Overridden).Equals(inForce.Policy))
            return (false, "The search found nothing better than the policy in force.");

        // With targets, shortages cost nothing, so a policy that starves the stores would always look the cheaper.
        var (shortfall, ofProposal) = (Shortfall(network, kept, overridden), Shortfall(network, proposed, overridden));
        if (shortfall > ofProposal + MissedTarget.Tolerance)
            return (true, $"The policy in force would miss a fill-rate target by {100 * shortfall:0.0} points.");
        if (!overridden.IsEmpty && ofProposal > shortfall + MissedTarget.Tolerance)
            return (false, "The search found nothing that comes as near to the fill-rate targets as the policy in force.");

        var (cost, saving) = (Math.Abs(inForce.Cost.Mean - kept.Purchases), inForce.ExtraCost);
        if (saving.Mean <= 0 || cost == 0)
            return (false, "The search found nothing better than the policy in force.");
        var share = $"{saving.Mean / cost:0.00%} ± {saving.HalfWidth95 / cost:0.00%}";
        return saving.Mean - saving.HalfWidth95 > margin * cost
            ? (true, $"It saves {share} against the policy in force.")
            : (false, $"A change would save {share}, which is not clearly above the margin of {margin:0.##%}.");
    }

    /// <summary>
    /// The most by which any store misses its fill-rate target. An overridden store's miss is no reason to change.
    /// </summary>
    private static double Shortfall(Network network, PlanResult result, FixedPairs overridden) =>
        network.Stores
            .Zip(result.Report.Stores, (store, report) => Math.Max(0, store.Terms.FillRateTarget - report.FillRate ?? 0))
            .Select((shortfall, store) => overridden.Has(store + 1) ? 0 : shortfall)
            .Max();
}
