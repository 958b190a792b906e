using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>What some changes would cost. All three are priced on the same forecast and random numbers.</summary>
/// <param name="Now">The policy in force on today's terms.</param>
/// <param name="Changed">The levels as typed, on the terms as typed.</param>
/// <param name="Replanned">The best levels found for the terms as typed. Null if only levels were changed.</param>
internal sealed record WhatIf(WhatIf.Priced Now, WhatIf.Priced Changed, WhatIf.Priced? Replanned)
{
    private static readonly SimulationOptions Runs = new() { Threads = 1, Runs = 32 };

    public static async Task<WhatIf> PriceAsync(string id, HttpRequest request, ProductQueries queries, PageWork work, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var decision = await queries.RequirePolicyAsync(id, cancellation);
        var (today, inForce) = (decision.Forecast.Network, decision.Result.Policy);

        // Demand stays as it is. A new forecast would average over a longer lead time, and in a falling market that would make a delay look like a saving.
        var (changed, typed) = (today.WithTerms(changes.ApplyTo(today.Terms())), changes.ApplyTo(inForce));
        var options = new PlanOptions { Threads = 1, Rationing = inForce.Rationing };
        return await work.RunAsync(
            limit => new WhatIf(
                Price(today, inForce, limit),
                Price(changed, typed, limit),
                changes.HasTerms ? Price(changed, Planner.Search(changed, [], options, inForce, limit).Policy, limit) : null),
            cancellation);
    }

    /// <summary>Makes the changed lead times and costs the product's own, which starts a round. The levels are that round's to set.</summary>
    public static async Task<IResult> CommitAsync(string id, HttpRequest request, ProductQueries queries, ProductCatalog catalog, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var changed = definition.WithTerms(changes.ApplyTo(definition.Terms()));
        if (changed.ForecastFrom(await queries.HistoryAsync(changed, cancellation)).Network is { } toPlan)
            Planner.Check(toPlan);

        var saved = await (changed.Network is { } network ? catalog.DefineAsync(id, network, cancellation) : catalog.DefineAsync(id, changed.Upload!, cancellation));
        return Defined.Answer(id, saved.Revision);
    }

    private static Priced Price(Network network, Policy policy, CancellationToken cancellation)
    {
        var report = Simulator.Price(network, policy, Runs, cancellation);
        return new Priced(policy, report.Cost, report.FillRate);
    }

    internal sealed record Priced(Policy Policy, Estimate Cost, double FillRate);
}
