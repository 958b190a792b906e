using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>The products and stores that have no sales yet, and that settings say are like some that have.</summary>
/// <param name="everything">The products that the settings are for, with their stores.</param>
internal sealed class LaunchJoin(PlanSettings settings, SalesHistory everything)
{
    private readonly Dictionary<string, ProductSales> all =
        UploadForm.Blaming("settings", () => settings.ApplyTo(everything)).Products.ToDictionary(product => product.Id);

    private readonly HashSet<string> sold = [.. everything.Products.Select(product => product.Id)];

    private HashSet<string> Likes => field ??= [.. all.Values.SelectMany(product => product.Inputs.LikeProducts())];

    public bool IsLike(string product) => Likes.Contains(product);

    /// <summary>These stores, and after them those that the settings launch or that have a like already.</summary>
    public List<string> StoresOf(ProductDefinition product, IEnumerable<string> stores)
    {
        var bySettings = all.GetValueOrDefault(product.Id)?.Stores.Select(store => store.Id) ?? [];
        return [.. stores.Union(bySettings).Union(product.StoreIds().Where(product.Inputs.HasLike))];
    }

    /// <summary>Each joins its like's assortment. A stored product that has sales of its own is left as it is.</summary>
    public async Task AddProductsAsync(UploadPlan plan, ProductQueries queries, CancellationToken cancellation)
    {
        foreach (var id in all.Keys.Except(sold))
        {
            var known = await queries.DefinitionAsync(id, cancellation);
            if (known is { LatestUpload: not null } or { Network: not null })
                continue;
            try
            {
                var assortment = await AssortmentOfAsync(OriginOf(id));
                var product = known ?? new ProductDefinition(GatewayLimits.CheckNewId(id), null);
                product = product with { Assortment = assortment };
                var after = UploadTerms.With(product, StoresOf(product, []), settings);
                plan.Products[id] = new ProductUpload(await queries.EntryAsync(id, cancellation), known, after);
            }
            catch (InvalidInputException fault)
            {
                plan.Skipped.Add(new SkippedProduct(id, fault.Message));
            }
        }

        async Task<Assortment> AssortmentOfAsync(string id)
        {
            var like = plan.Products.GetValueOrDefault(id)?.After ?? await queries.DefinitionAsync(id, cancellation);
            return like?.Assortment ?? throw new InvalidInputException("like", $"\"{id}\" has no fitted forecast.");
        }
    }

    /// <summary>The nearest of its likes that is no launch itself.</summary>
    private string OriginOf(string launch)
    {
        List<string> reached = [launch];
        for (var next = 0; !sold.Contains(reached[next]); next++)
            reached.AddRange([.. all[reached[next]].Inputs.LikeProducts().Where(all.ContainsKey).Except(reached)]);
        return reached.Find(sold.Contains)!;
    }
}
