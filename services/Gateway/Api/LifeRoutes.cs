using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Api;

/// <summary>Ending, reopening and deleting products, and the same for their stores.</summary>
internal static class LifeRoutes
{
    public static void MapLifeRoutes(this IEndpointRouteBuilder api)
    {
        var all = api.MapGroup("").ProducesProblem(StatusCodes.Status404NotFound);
        Product(all.MapDelete("/products/{id}", DeleteAsync), "Delete a product with its sales, stock and policies.");
        Product(
            all.MapPost("/products/{id}/end", Setting(ProductLife.Ended)),
            "Stop planning a product. It keeps its data.");
        Product(all.MapPost("/products/{id}/reopen", Setting(ProductLife.Live)), "Plan an ended product again.");
        Store("end", StoreAction.End, "Stop planning a store, for one product or for all.");
        Store("reopen", StoreAction.Reopen, "Plan an ended store again.");
        Store("add", StoreAction.Add, "Take in a store whose sales are held back.");

        static void Product(RouteHandlerBuilder route, string summary) =>
            route.WithSummary(summary).Produces<Defined>(StatusCodes.Status202Accepted);

        static Delegate Setting(ProductLife life) =>
            (string id, ProductLives lives, CancellationToken cancellation) =>
                Defined.AnswerAsync(id, lives.SetAsync(id, life, cancellation));

        void Store(string verb, StoreAction action, string summary) => all
            .MapPost(
                $"/stores/{{store}}/{verb}",
                (string store, string? product, ProductLives lives, CancellationToken cancellation) =>
                    ChangeStoreAsync(action, store, product, lives, cancellation))
            .WithSummary(summary)
            .Produces<StoreChanged>(StatusCodes.Status202Accepted);
    }

    /// <summary>The same for the pages, with the ids in the query.</summary>
    public static Task<IResult> FromPageAsync(
        string action,
        string? product,
        string? store,
        ProductLives lives,
        ProductCatalog catalog,
        CancellationToken cancellation) =>
        (action, product, store) switch
        {
            ("end", _, { } id) => ChangeStoreAsync(StoreAction.End, id, product, lives, cancellation),
            ("reopen", _, { } id) => ChangeStoreAsync(StoreAction.Reopen, id, product, lives, cancellation),
            ("add", _, { } id) => ChangeStoreAsync(StoreAction.Add, id, product, lives, cancellation),
            ("end", { } id, null) => Defined.AnswerAsync(id, lives.SetAsync(id, ProductLife.Ended, cancellation)),
            ("reopen", { } id, null) => Defined.AnswerAsync(id, lives.SetAsync(id, ProductLife.Live, cancellation)),
            ("delete", { } id, null) => DeleteAsync(id, catalog, cancellation),
            _ =>
                throw new InvalidInputException(
                    "action", "must be end, reopen, add with a store, or delete with a product."),
        };

    private static Task<IResult> DeleteAsync(string id, ProductCatalog catalog, CancellationToken cancellation) =>
        Defined.AnswerAsync(id, catalog.DeleteAsync(id, cancellation));

    private static async Task<IResult> ChangeStoreAsync(
        StoreAction action, string store, string? product, ProductLives lives, CancellationToken cancellation) =>
        await lives.ChangeStoreAsync(action, store, product, cancellation) is [_, ..] products
            ? Results.Accepted(value: new StoreChanged(store, products))
            : Problems.NotFound(
                product is not null ? $"product \"{product}\" with a store"
                : action == StoreAction.Add ? "product with held-back sales of the store"
                : "store",
                store);

    internal sealed record StoreChanged(string Store, IReadOnlyList<string> Products);
}
