using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.ServiceDefaults;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>What some changes would cost, by the replanning step and the settings that a commit would go through.</summary>
/// <param name="Now">The policy in force on today's terms.</param>
/// <param name="Changed">The levels as typed, on the terms as typed.</param>
/// <param name="Replanned">
/// The levels that would be in force once the terms are committed. Null if only levels were changed.
/// </param>
/// <param name="DemandChange">
/// The share by which the demand to plan for moves, because new lead times reach into other periods.
/// </param>
internal sealed record WhatIf(WhatIf.Priced Now, WhatIf.Priced Changed, WhatIf.Priced? Replanned, double DemandChange)
{
    public static async Task<WhatIf> PriceAsync(
        string id,
        HttpRequest request,
        ProductQueries queries,
        PageWork work,
        PlatformSettings settings,
        CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var decision = await queries.RequirePolicyAsync(id, cancellation);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var (today, now) = (decision.Forecast.Network, decision.Result);
        var network = changes.HasTerms
            ? await NetworkToPlanAsync(definition.WithTerms(changes.ApplyTo(definition.TermsInForce())), queries, cancellation)
            : today;
        if (network is null || !now.Policy.Covers(network))
        {
            throw new InvalidInputException(
                "", "New sales have changed the product's stores. Try again once it has been planned for them.");
        }

        var options = settings.OptionsFor(definition.Choices) with { Threads = 1 };
        var typed = new Proposal(changes.ApplyTo(now.Policy), now.Textbook.Policy);
        return await work.RunAsync(
            limit => new WhatIf(
                Priced.Of(now),
                Priced.Of(Replanner.Price(network, typed, bound: null, inForce: null, options, limit).Proposed),
                changes.HasTerms ? Priced.Of(Replanner.Run(network, now.Policy, options, limit).Result) : null,
                Demand(today) > 0 ? Demand(network) / Demand(today) - 1 : 0),
            cancellation);
    }

    /// <summary>Makes the changed lead times and costs the product's own, which starts a round. The levels are that round's to set.</summary>
    public static async Task<IResult> CommitAsync(string id, HttpRequest request, ProductQueries queries, ProductCatalog catalog, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var changed = definition.WithTerms(changes.ApplyTo(definition.TermsInForce()));
        if (await NetworkToPlanAsync(changed, queries, cancellation) is { } toPlan)
            Planner.Check(toPlan);

        var saved = (await catalog.ChangeAsync(id, _ => changed, cancellation))!;
        return Defined.Answer(id, saved.Revision);
    }

    private static async Task<Network?> NetworkToPlanAsync(
        ProductDefinition definition, ProductQueries queries, CancellationToken cancellation) =>
        definition.ForecastFrom(await queries.HistoryAsync(definition, cancellation)).Network;

    private static double Demand(Network network) => network.Stores.Sum(store => store.Demand.Mean);

    internal sealed record Priced(Policy Policy, Estimate Cost, double FillRate)
    {
        public static Priced Of(PlanResult result) => new(result.Policy, result.Cost, result.Report.FillRate);
    }
}
