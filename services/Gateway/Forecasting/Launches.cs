using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>Sets when a product is on sale, and what it is like. What is new starts with its like's terms.</summary>
internal sealed class Launches(ProductCatalog catalog, ProductQueries queries)
{
    /// <returns>Null if there is no such product, and no like to make it from.</returns>
    public async Task<ProductDefinition?> SetAsync(string id, LifeCycle life, CancellationToken cancellation)
    {
        var like = await LikeAsync(life, cancellation);
        if (like is not null && await queries.DefinitionAsync(id, cancellation) is null)
            return await catalog.DefineAsync(id, known => Launch(known ?? NewLike(id, like, life)), cancellation);
        return await catalog.ChangeAsync(id, known => With(known, life, like), cancellation);

        ProductDefinition Launch(ProductDefinition product) => DefinitionChecks.Checked(product, With(product, life, like));
    }

    private static ProductDefinition NewLike(string id, ProductDefinition like, LifeCycle life)
    {
        var terms = like.Terms!;
        var open = terms.Stores.Where(store => life.Store is null && !like.EndedStores.Contains(store.Key)).ToDictionary();
        return new ProductDefinition(id, null)
        {
            Assortment = like.Assortment,
            Terms = terms.WithStores(life.Store is { } only ? new() { [only] = TermsOfLike(like, life) } : open),
            SettingsTerms = like.SettingsTerms,
            Labels = like.Labels,
        };
    }

    private static ProductDefinition With(ProductDefinition product, LifeCycle life, ProductDefinition? like)
    {
        var assortment = InputChecks.RequireAssortment(product);
        if (like?.Assortment!.IsInStepWith(assortment) == false)
            throw new InvalidInputException("likeProduct", $"\"{like.Id}\" is planned in other periods than this product.");
        var terms = product.Terms!;
        if (life is { Store: { } store } and not { LikeProduct: null, LikeStore: null } && !terms.Stores.ContainsKey(store))
            terms = terms.WithStores(new(terms.Stores) { [store] = TermsOfLike(like ?? product, life) });
        return product with { Terms = terms, Inputs = product.Inputs.With(life) };
    }

    private static LocationTerms TermsOfLike(ProductDefinition like, LifeCycle life)
    {
        var (store, field) = life.LikeStore is null ? (life.Store!, "store") : (life.LikeStore, "likeStore");
        InputChecks.CheckStore(like, store, field);
        return like.Terms!.Stores[store];
    }

    private async Task<ProductDefinition?> LikeAsync(LifeCycle life, CancellationToken cancellation)
    {
        if (life.LikeProduct is not { } id)
            return null;
        var like = await queries.DefinitionAsync(id, cancellation)
            ?? throw new InvalidInputException("likeProduct", $"there is no product \"{id}\".");
        InputChecks.RequireAssortment(like);
        InputChecks.CheckStore(like, life.LikeStore, "likeStore");
        return like;
    }
}
