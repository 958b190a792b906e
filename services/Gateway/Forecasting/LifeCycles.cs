using SupplyChain.Contracts.Products;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Timing;
using SupplyChain.Gateway.Uploads;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>Sets when a product is on sale, and what it is like. What is new starts with its like's terms.</summary>
internal sealed class LifeCycles(ProductCatalog catalog, ProductQueries queries, SettingsStore settings)
{
    /// <returns>Null if there is no such product, and no like to make it from.</returns>
    public async Task<ProductDefinition?> SetAsync(string id, LifeCycle life, CancellationToken cancellation)
    {
        var like = await LikeAsync(life, cancellation);
        if (like is null || await queries.DefinitionAsync(id, cancellation) is not null)
            return await catalog.ChangeAsync(id, known => With(known, life, like), cancellation);

        var launch = NewLike(id, like, life, await settings.InForceAsync(cancellation));
        return await catalog.DefineAsync(
            id, known => DefinitionChecks.Checked(known ?? launch, With(known ?? launch, life, like)), cancellation);
    }

    /// <summary>
    /// Where its like's terms differ from those that the settings would give it, they count as a planner's.
    /// </summary>
    private static ProductDefinition NewLike(string id, ProductDefinition like, LifeCycle life, PlanSettings? settings)
    {
        var stores = life.Store is { } only
            ? new() { [only] = TermsOfLike(like, life) }
            : like.Terms!.Stores.ExceptBy(like.EndedStores, store => store.Key).ToDictionary();
        var timings = like.Timings().Where(timing => timing.Store is null || life.Store is null);
        var launch = new ProductDefinition(id, null)
        {
            Assortment = like.Assortment,
            Terms = like.Terms!.WithStores(stores),
            SettingsTerms = settings is null ? null : UploadTerms.TryTermsOf(id, stores.Keys, settings),
            Timing = [.. timings.Select(timing => timing.CopiedTo(timing.Store))],
            Labels = like.Labels,
        };
        return life.Store is null ? launch : launch.WithTimingOf(life.Store, like, life.LikeStore ?? life.Store);
    }

    private static ProductDefinition With(ProductDefinition product, LifeCycle life, ProductDefinition? like)
    {
        var assortment = InputChecks.RequireAssortment(product);
        if (like?.Assortment!.IsInStepWith(assortment) == false)
            throw new InvalidInputException("likeProduct", $"\"{like.Id}\" is planned in other periods than this product.");
        var terms = product.Terms!;
        if (life is { Store: { } store } and not { LikeProduct: null, LikeStore: null } && !terms.Stores.ContainsKey(store))
        {
            terms = terms.WithStores(new(terms.Stores) { [store] = TermsOfLike(like ?? product, life) });
            product = product.WithTimingOf(store, like ?? product, life.LikeStore ?? store);
        }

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
