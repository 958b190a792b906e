using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Simulation.Jobs;

/// <summary>What a change would cost, all on the same sales.</summary>
/// <param name="Round">The product's latest round when this was worked out.</param>
/// <param name="Now">The policy in force on today's terms. Null if it is not for today's stores.</param>
/// <param name="Unplanned">The same levels with the change, and nothing planned anew. Null as well then.</param>
/// <param name="Committed">What a commit would put in force.</param>
/// <param name="DemandChange">
/// The share by which the demand to plan for moves, because new lead times reach into other periods.
/// </param>
internal sealed record WhatIfAnswer(
    long Round, PricedPolicy? Now, PricedPolicy? Unplanned, PricedPolicy Committed, double DemandChange);

/// <param name="Purchases">The part of the cost that is unit costs.</param>
internal sealed record PricedPolicy(
    Policy Policy, Estimate Cost, double Purchases, double FillRate, IReadOnlyList<StoreService> Stores)
{
    public static PricedPolicy Of(PlanResult result, Network network)
    {
        var missed = result.MissedTargets(network).Select(miss => miss.Store).ToHashSet();
        var stores = network.Stores.Zip(
            result.Report.Stores,
            (store, report) =>
                new StoreService(store.Id, report.FillRate, store.Terms.FillRateTarget, missed.Contains(store.Id)));
        return new PricedPolicy(result.Policy, result.Cost, result.Purchases, result.Report.FillRate, [.. stores]);
    }
}

internal sealed record StoreService(string Id, double? FillRate, double? Target, bool MissesTarget);
