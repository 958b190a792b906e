using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Search.Tree;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Planning;

/// <summary>The steps from a network to a certified policy: bound, search and price. They can run together or in separate services.</summary>
public static class Planner
{
    /// <summary>The best policy found, priced on fresh random numbers, with its saving and its gap to a proven lower bound.</summary>
    /// <param name="inForce">The policy now in use, if any. The search starts from it, and is several times faster for that.</param>
    /// <exception cref="InvalidInputException">The costs leave no best policy, or the stock would pass <see cref="Limits.Units"/>.</exception>
    public static PlanResult Optimize(Network network, PlanOptions? options = null, Policy? inForce = null, CancellationToken cancellation = default)
    {
        options ??= new PlanOptions();
        Check(network, options);
        var (bound, proposal) = BoundAndSearch(network, options, inForce, cancellation);
        return Price(network, proposal, bound, options, inForce, cancellation);
    }

    /// <summary>Refuses, at once, a network for which <see cref="Optimize"/> can find no best policy.</summary>
    /// <exception cref="InvalidInputException">Storage or shortage is free, the stock would pass <see cref="Limits.Units"/>, or the method does not apply.</exception>
    public static void Check(Network network, PlanOptions? options = null)
    {
        NetworkRules.CheckOptimumExists(network);
        var textbook = TextbookPolicy.Variants(network)[^1];
        new StockRange(network).CheckedReach(textbook.ByLocation(network));
        var overridden = options is null ? FixedPairs.None : FixedPairs.Of(network, options);
        _ = overridden.PutIn(textbook, network);
        if (options?.TreeSearch is not null)
            TreeSearch.Check(network, overridden);
    }

    /// <summary>Looks for the cheapest policy.</summary>
    /// <param name="starts">
    /// Policies to start from where none is in force, such as <see cref="BoundResult.StartingPolicies"/>. May be empty.
    /// </param>
    /// <param name="inForce">
    /// The policy now in use. It is ignored if the stores or the overrides have changed since.
    /// </param>
    public static Proposal Search(
        Network network, IReadOnlyList<Policy> starts, PlanOptions? options = null, Policy? inForce = null, CancellationToken cancellation = default)
    {
        options ??= new PlanOptions();
        Check(network, options);
        inForce = WarmStart(inForce, network, options);
        return NetworkSearch.Run(network, inForce is null ? starts : [], inForce, options, cancellation);
    }

    /// <summary>Prices a proposal, its textbook policy and the policy in force on the same random numbers, which no search has seen.</summary>
    /// <param name="bound">The network's lower bound, if it was computed.</param>
    public static PlanResult Price(
        Network network, Proposal proposal, BoundResult? bound, PlanOptions? options = null, Policy? inForce = null, CancellationToken cancellation = default)
    {
        options ??= new PlanOptions();
        return new Certificates(network, proposal, bound, Usable(inForce, network), options, cancellation).OfProposal();
    }

    /// <summary>A search from a policy in force has no need of the bound's starting points, so then the two run side by side.</summary>
    internal static (BoundResult Bound, Proposal Proposal) BoundAndSearch(Network network, PlanOptions options, Policy? inForce, CancellationToken cancellation)
    {
        var warm = WarmStart(inForce, network, options) is not null;
        (BoundResult? bound, Proposal? proposal) = (null, null);
        Workers.For(2, warm ? options.Threads : 1, step =>
        {
            if (step == 0)
                bound = LowerBounds.Compute(network, warm ? BoundsWanted.Highest : BoundsWanted.HighestAndStarts, options.Threads, cancellation);
            else
                proposal = Search(network, warm ? [] : bound!.StartingPolicies, options, inForce, cancellation);
        });
        return (bound!, proposal!);
    }

    /// <summary>The policy in force, if it can be run on the network and is of a kind that the options allow.</summary>
    internal static Policy? Comparable(Policy? inForce, Network network, PlanOptions options)
    {
        if (Usable(inForce, network) is not { } policy)
            return null;
        var isPlain = !policy.HasCaps && (policy.Rationing == options.Rationing || !network.HasWarehouse);
        return isPlain || options.Rule == PolicyRule.Best || policy.Equals(options.SetByHand) ? policy : null;
    }

    /// <summary>
    /// The policy in force, if it is also planned around the same overrides, so that a short search will do.
    /// </summary>
    internal static Policy? WarmStart(Policy? inForce, Network network, PlanOptions options) =>
        Comparable(inForce, network, options) is { } policy
        && FixedPairs.Of(network, options).AreIn(policy, network, options)
            ? policy
            : null;

    private static Policy? Usable(Policy? policy, Network network) =>
        policy is not null && policy.Covers(network) && new StockRange(network).Fits(policy.ByLocation(network)) ? policy : null;
}
