using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search.Tree;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Search;

/// <summary>Chooses the searches that a network and the options call for, and runs them in turn.</summary>
internal static class NetworkSearch
{
    /// <param name="inForce">Must fit the network.</param>
    public static Proposal Run(
        Network network,
        IReadOnlyList<Policy> starts,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation)
    {
        var textbook = TextbookPolicy.Cheapest(network, options);
        if (options.SetByHand?.Covers(network) == true)
            return new Proposal(options.SetByHand, textbook);

        var overridden = FixedPairs.Of(network, options);
        var start = overridden.PutIn(textbook, network);
        var (policy, _, report) = network.HasWarehouse
            ? BySimulation(network, starts, start, inForce, options, cancellation)
            : new Proposal(StoreByStore(network, start, inForce, options, cancellation), start);
        if (inForce is not null && options.TreeSearch is null)
            policy = UnmovedPairs.Keep(network, policy, inForce, options);
        return new Proposal(overridden.IsEmpty ? policy : policy.WithOverridden(overridden.Locations), textbook, report);
    }

    private static Proposal BySimulation(
        Network network,
        IReadOnlyList<Policy> starts,
        Policy textbook,
        Policy? inForce,
        PlanOptions options,
        CancellationToken cancellation)
    {
        var local = options.TreeSearch is null ? options : options with { Progress = null };
        var plain = inForce is null ? null : WithoutCaps(network, inForce);
        var levels = options.TreeSearch is { FromTextbook: true } ? textbook.ByLocation(network)
            : network.HasFillRateTargets ? FillRateTargets.Search(network, local, textbook, starts, plain, cancellation)
            : new PolicySearch(network, local, textbook, cancellation).Run(starts, plain);

        TreeSearchReport? report = null;
        if (options.TreeSearch is not null)
        {
            (levels, report) = TreeSearch.Run(
                network, levels, new TrialSource(network, options, textbook), options, cancellation);
        }
        var policy = options.Rule == PolicyRule.Best
            ? PolicyKinds.Cheapest(network, levels, textbook, inForce, options, cancellation)
            : Policy.FromLocations(network, levels, options.Rationing);
        return new Proposal(policy, textbook, report);
    }

    /// <summary>
    /// With direct supply the stores share nothing, so each is planned alone, and exactly where that can be done.
    /// </summary>
    /// <param name="textbook">With the overridden pairs in it.</param>
    private static Policy StoreByStore(
        Network network, Policy textbook, Policy? inForce, PlanOptions options, CancellationToken cancellation)
    {
        var (textbookLevels, levelsInForce) = (textbook.ByLocation(network), inForce?.ByLocation(network));
        var oneThread = options with { Threads = 1, Progress = null };
        var overridden = FixedPairs.Of(network, options);
        var planned = new StoreLevels[network.Stores.Count];
        Workers.For(planned.Length, options.Threads, i =>
        {
            cancellation.ThrowIfCancellationRequested();
            var store = network.Stores[i];
            planned[i] = overridden.Has(i + 1) ? textbook.Stores[i]
                : !network.LostSales && SingleLocationPlanner.Solves(store)
                ? StoreLevels.Of(store.Id, Exactly(store))
                : Alone(network.WithStores([store]), textbookLevels[i + 1], levelsInForce?[i + 1], oneThread, cancellation);
        });
        return Policy.ForDirectSupply(planned);

        static Levels Exactly(Store store) => SingleLocationPlanner.Optimize(store.Terms, store.Demand).Levels;
    }

    private static StoreLevels Alone(
        Network store, Levels textbook, Levels? inForce, PlanOptions options, CancellationToken cancellation)
    {
        Policy Of(Levels pair) => Policy.FromLocations(store, [Levels.Idle, pair]);

        // With lost sales it may be best to stock nothing, which no small step from a stocked shelf shows.
        Policy[] starts = [Of(new StoreAlone(store, store.Stores[0]).Best), Of(Levels.Idle)];
        return BySimulation(store, starts, Of(textbook), inForce is { } pair ? Of(pair) : null, options, cancellation)
            .Policy.Stores[0];
    }

    private static Policy WithoutCaps(Network network, Policy policy) =>
        Policy.FromLocations(
            network,
            [.. policy.ByLocation(network).Select(pair => pair with { MaximumOrder = null })],
            policy.Rationing);
}
