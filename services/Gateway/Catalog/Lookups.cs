using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Lookups that end the request with a 404 where they find nothing.</summary>
internal static class Lookups
{
    public static async Task<ProductDefinition> RequireDefinitionAsync(
        this ProductQueries queries, string id, CancellationToken cancellation) =>
        await queries.DefinitionAsync(id, cancellation) ?? throw NoProduct(id);

    public static async Task<CurrentForecast> RequireForecastAsync(
        this ProductQueries queries, string id, CancellationToken cancellation) =>
        await queries.ForecastAsync(id, cancellation) ?? throw NoProduct(id);

    public static async Task<PolicyDecided> RequirePolicyAsync(
        this ProductQueries queries, string id, CancellationToken cancellation) =>
        await queries.PolicyAsync(id, cancellation) ?? throw NotFound($"Product \"{id}\" has no policy yet.");

    private static BadHttpRequestException NoProduct(string id) => NotFound($"There is no product \"{id}\".");

    private static BadHttpRequestException NotFound(string detail) => new(detail, StatusCodes.Status404NotFound);
}
