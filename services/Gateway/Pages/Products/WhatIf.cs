using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>What some changes would cost. All three are priced on the same random numbers.</summary>
/// <param name="Now">The policy in force on today's terms.</param>
/// <param name="Changed">The levels as typed, on the terms as typed.</param>
/// <param name="Replanned">The best levels found for the terms as typed. Null if only levels were changed.</param>
internal sealed record WhatIf(WhatIf.Priced Now, WhatIf.Priced Changed, WhatIf.Priced? Replanned)
{
    private static readonly SimulationOptions Runs = new() { Threads = 1, Runs = 32 };

    public static async Task<WhatIf> PriceAsync(string id, HttpRequest request, ProductQueries queries, PageWork work, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var inForce = (await queries.RequirePolicyAsync(id, cancellation)).Result.Policy;
        var history = await queries.HistoryAsync(definition, cancellation);
        return await work.RunAsync(limit =>
        {
            // Forecast again, because a lead time decides which periods' demand the next orders cover.
            var (today, changed) = (NetworkOf(definition, history), NetworkOf(Apply(changes, definition), history));
            var options = new PlanOptions { Threads = 1, Rationing = inForce.Rationing };
            return new WhatIf(
                Price(today, inForce, limit),
                Price(changed, changes.ApplyTo(inForce), limit),
                changes.HasTerms ? Price(changed, Planner.Search(changed, [], options, inForce, limit).Policy, limit) : null);
        }, cancellation);
    }

    /// <summary>Makes the changed lead times and costs the product's own, which starts a round. The levels are that round's to set.</summary>
    public static async Task<IResult> CommitAsync(string id, HttpRequest request, ProductQueries queries, ProductCatalog catalog, CancellationToken cancellation)
    {
        var changed = Apply(await request.ReadJsonAsync(Changes.Read), await queries.RequireDefinitionAsync(id, cancellation));
        Planner.Check(NetworkOf(changed, await queries.HistoryAsync(changed, cancellation)));
        var saved = await (changed.Network is { } network ? catalog.DefineAsync(id, network, cancellation) : catalog.DefineAsync(id, changed.Upload!, cancellation));
        return Defined.Answer(id, saved.Revision);
    }

    private static ProductDefinition Apply(Changes changes, ProductDefinition definition) => definition.WithTerms(changes.ApplyTo(definition.Terms()));

    private static Network NetworkOf(ProductDefinition definition, SalesHistory history)
    {
        var forecast = definition.ForecastFrom(history);
        return forecast.HasNetwork ? forecast.Network : throw new InvalidInputException("", forecast.Reason);
    }

    private static Priced Price(Network network, Policy policy, CancellationToken cancellation)
    {
        var report = Simulator.Price(network, policy, Runs, cancellation);
        return new Priced(policy, report.Cost, report.FillRate);
    }

    internal sealed record Priced(Policy Policy, Estimate Cost, double FillRate);
}
