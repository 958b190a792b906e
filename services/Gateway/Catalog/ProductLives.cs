using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Gateway.Timing;
using SupplyChain.Gateway.Uploads;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

internal enum StoreAction
{
    End,
    Reopen,

    /// <summary>Takes in a store whose sales are held back.</summary>
    Add,
}

/// <summary>Ends and reopens products and stores, and adds stores. None of this loses any data.</summary>
internal sealed class ProductLives(
    ProductCatalog catalog, ProductQueries queries, SettingsStore settings, SupplierBook suppliers)
{
    /// <returns>Null if there is no such product.</returns>
    public Task<ProductDefinition?> SetAsync(string id, ProductLife life, CancellationToken cancellation) =>
        catalog.ChangeAsync(id, product => product with { Life = life }, cancellation);

    /// <param name="product">Null for every product that the action concerns.</param>
    /// <returns>The products that it concerned.</returns>
    public async Task<IReadOnlyList<string>> ChangeStoreAsync(
        StoreAction action, string store, string? product, CancellationToken cancellation)
    {
        GatewayLimits.CheckId(store, "store");
        bool Concerns(ProductEntry entry) => action == StoreAction.Add
            ? product is not null || HeldBack(entry, store) is not null
            : entry.Stores.Contains(store);

        var concerned = product is null
            ? await queries.EntriesAsync(cancellation).Where(Concerns).ToListAsync(cancellation)
            : await queries.EntryAsync(product, cancellation) is { } one && Concerns(one) ? [one] : [];
        var given = action == StoreAction.Add ? await settings.InForceAsync(cancellation) : null;
        given = given?.WithSuppliers((await suppliers.AllAsync(cancellation)).Values.Select(supplier => supplier.Terms));

        // A client that hangs up must not leave the store closed for some products only.
        await Parallel.ForEachAsync(concerned, CancellationToken.None, async (entry, none) => await catalog.ChangeAsync(
            entry.Id,
            known => action switch
            {
                StoreAction.End => known with { EndedStores = [.. known.EndedStores.Union([store])] },
                StoreAction.Reopen => known with { EndedStores = [.. known.EndedStores.Except([store])] },
                _ when known.StoreIds().Contains(store) => known,
                _ when known.Network is { } network => known.WithTimingOf(store, known, network.Stores[0].Id) with
                {
                    Network = WithStore(network, store, entry),
                },
                _ => UploadTerms.WithStores(known, [store], given),
            },
            none,
            bulk: product is null));
        return concerned.ConvertAll(entry => entry.Id);
    }

    private static Finding? HeldBack(ProductEntry entry, string store) =>
        entry.Findings.FirstOrDefault(finding => finding.Kind == FindingKind.NewStore && finding.Store == store);

    /// <summary>The new store has the first one's terms, and the mean of its own sales as its demand.</summary>
    private static Network WithStore(Network network, string store, ProductEntry entry)
    {
        var mean = HeldBack(entry, store)?.Usual ?? throw new InvalidInputException(
            "store",
            $"\"{store}\" has no sales to take its demand from. Define the product again, with the store in "
            + "its network.");
        var demand = new PoissonDemand(Math.Clamp(mean, 0, Limits.Quantity));
        return network.WithStores([.. network.Stores, network.Stores[0] with { Id = store, Demand = demand }]);
    }
}
