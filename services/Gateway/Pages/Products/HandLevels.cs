using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Pages.Products;

internal static class HandLevels
{
    /// <summary>Puts the policy in force, with the typed levels, beyond the search's reach. With none typed, hands it back.</summary>
    public static async Task<IResult> SetAsync(string id, HttpRequest request, ProductQueries queries, ProductCatalog catalog, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        var choices = (await queries.RequireDefinitionAsync(id, cancellation)).Choices;
        var policy = changes.HasLevels ? changes.ApplyTo((await queries.RequirePolicyAsync(id, cancellation)).Result.Policy) : null;
        var saved = await catalog.ChooseAsync(id, choices with { Policy = policy, Rationing = policy?.Rationing ?? choices.Rationing }, cancellation);
        return Defined.Answer(id, saved!.Revision);
    }
}
