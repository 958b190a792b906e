using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>What the product page changes in a definition. Each change starts a round.</summary>
internal static class ProductEdits
{
    /// <summary>Makes a what-if's lead times, costs and overrides the product's own.</summary>
    public static async Task<IResult> CommitAsync(
        string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation)
    {
        var changes = await request.ReadJsonAsync(Changes.Read);
        return await Defined.AnswerAsync(id, catalog.ChangeAsync(id, changes.ApplyTo, cancellation));
    }

    /// <param name="store">Left out for the warehouse.</param>
    public static Task<IResult> RemoveOverrideAsync(
        string id, string? store, ProductCatalog catalog, CancellationToken cancellation) => ChooseAsync(
        id,
        catalog,
        choices => choices with { Overrides = [.. choices.Overrides.Where(pair => pair.Store != store)] },
        cancellation);

    /// <summary>Gives a whole policy that was set by hand back to the search.</summary>
    public static Task<IResult> HandBackAsync(string id, ProductCatalog catalog, CancellationToken cancellation) =>
        ChooseAsync(id, catalog, choices => choices with { Policy = null }, cancellation);

    private static Task<IResult> ChooseAsync(
        string id, ProductCatalog catalog, Func<PlanningChoices, PlanningChoices> choose, CancellationToken cancellation) =>
        Defined.AnswerAsync(
            id, catalog.ChangeAsync(id, known => known with { Choices = choose(known.Choices) }, cancellation));
}
