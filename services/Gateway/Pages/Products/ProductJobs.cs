using SupplyChain.Contracts.Jobs;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Jobs;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Checks what the product page asks to have worked out, and hands it to the services.</summary>
internal static class ProductJobs
{
    private const int ShortestHoldout = 2, LongestHoldout = 104;

    public static async Task<IResult> WhatIfAsync(
        string id,
        HttpRequest request,
        ProductQueries queries,
        Sourcing sourcing,
        JobBook jobs,
        CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var typed = DefinitionChecks.Checked(definition, changes.ApplyTo(definition));
        var (changed, _) = await sourcing.SupplyAsync(definition, typed, cancellation);
        return await jobs.StartAsync(id, ticket => new WhatIfRequested(ticket, definition, changed), cancellation);
    }

    public static async Task<IResult> BacktestAsync(
        string id, int holdout, ProductQueries queries, JobBook jobs, CancellationToken cancellation)
    {
        if (holdout is < ShortestHoldout or > LongestHoldout)
            throw new InvalidInputException("holdout", $"must be from {ShortestHoldout} to {LongestHoldout}.");
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var terms = definition.TermsInForce();
        return await jobs.StartAsync(id, ticket => new BacktestRequested(ticket, definition, terms, holdout), cancellation);
    }

    public static async Task<IResult> StockPathAsync(
        string id, string? store, ProductQueries queries, JobBook jobs, CancellationToken cancellation)
    {
        var decision = await queries.RequirePolicyAsync(id, cancellation);
        var (network, policy) = (decision.Forecast.Network, decision.Result.Policy);
        return await jobs.StartAsync(id, ticket => new StockPathRequested(ticket, network, policy, store), cancellation);
    }
}
