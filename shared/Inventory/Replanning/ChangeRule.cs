using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Replanning;

/// <summary>Whether a proposal is worth the trouble of changing every location's levels.</summary>
internal static class ChangeRule
{
    /// <summary>How far a fill rate may drift below its target before that alone is a reason to change.</summary>
    private const double FillRateTolerance = 0.01;

    public static (bool Publish, string Reason) Judge(
        Network network, PolicyPrices prices, Policy? inForce, PlanOptions options)
    {
        if (options.SetByHand is { } byHand && byHand.Covers(network))
            return (prices.Kept is null || !byHand.Equals(inForce), "These levels were set by hand.");

        var (publish, reason) = inForce is null
            ? (true, "This is the product's first policy.")
            : Compare(network, prices, options.Margin);
        return options.SetByHand is null
            ? (publish, reason)
            : (publish, $"The levels set by hand are not for the product's stores, so they do not apply. {reason}");
    }

    /// <param name="margin">The share of the cost that must be saved, at the low end of the saving's confidence interval.</param>
    private static (bool Publish, string Reason) Compare(Network network, PolicyPrices prices, double margin)
    {
        var (proposed, kept) = prices;
        if (kept is null || proposed.InForce is not { } inForce)
            return (true, "The policy in force does not fit the product's stores or rationing rule any more.");
        if (proposed.Policy.Equals(inForce.Policy))
            return (false, "The search found nothing better than the policy in force.");

        // With targets, shortages cost nothing, so a policy that starves the stores would always look the cheaper.
        var shortfall = Shortfall(network, kept);
        if (shortfall > Shortfall(network, proposed) + FillRateTolerance)
            return (true, $"The policy in force would miss a fill-rate target by {100 * shortfall:0.0} points.");

        var (cost, saving) = (Math.Abs(inForce.Cost.Mean), inForce.ExtraCost);
        if (saving.Mean <= 0 || cost == 0)
            return (false, "The search found nothing better than the policy in force.");
        var share = $"{saving.Mean / cost:0.00%} ± {saving.HalfWidth95 / cost:0.00%}";
        return saving.Mean - saving.HalfWidth95 > margin * cost
            ? (true, $"It saves {share} against the policy in force.")
            : (false, $"A change would save {share}, which is not clearly above the margin of {margin:0.##%}.");
    }

    /// <summary>The most by which any store misses its fill-rate target.</summary>
    private static double Shortfall(Network network, PlanResult result) =>
        network.Stores.Zip(result.Report.Stores, (store, report) => Math.Max(0, store.Terms.FillRateTarget - report.FillRate ?? 0)).Max();
}
