using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Uploads;

/// <summary>
/// Stores uploads. Each product's part is stored first, and one last write hands the whole upload to
/// ForecastUpdate.
/// </summary>
internal sealed class UploadLog(
    Documents<UploadRecord> uploads,
    Documents<UploadItem> items,
    Documents<StagedSales> staged,
    Documents<StagedDrivers> stagedDrivers,
    SettingsStore settings,
    SupplierUploads suppliers,
    SupplierRollout rollout,
    ProductCatalog catalog) : IHandler<UploadRecorded>
{
    /// <summary>Without a token: a client that hangs up must not leave half an upload.</summary>
    public static ParallelOptions SideBySide { get; } = new() { MaxDegreeOfParallelism = 16 };

    public Task HandleAsync(UploadRecorded message, CancellationToken cancellation) => Task.WhenAll(
        staged.DeleteAsync(KeyRange.Under(message.Upload), cancellation),
        stagedDrivers.DeleteAsync(KeyRange.Under(message.Upload), cancellation));

    /// <summary>Newest first.</summary>
    public Task<IReadOnlyList<UploadRecord>> ListAsync(string? before, int limit, CancellationToken cancellation) =>
        uploads.RangeAsync(
            before is null ? KeyRange.All.Reversed() : KeyRange.All.Reversed().Past(before), limit, cancellation);

    public ValueTask<UploadRecord?> LatestWithSalesAsync(CancellationToken cancellation) => uploads
        .ScanAsync(KeyRange.All.Reversed(), cancellation, pageSize: 10)
        .FirstOrDefaultAsync(upload => upload is { Stands: true, Assortment: not null }, cancellation);

    /// <returns>The upload's id.</returns>
    public async Task<string> StoreAsync(UploadPlan plan, IReadOnlyList<string> fileNames, CancellationToken cancellation)
    {
        var products = await ChangesOfAsync(plan, cancellation);
        foreach (var product in products.Where(product => product.Before is null))
            await catalog.AwaitDeletionAsync(product.After.Id, cancellation);

        var (id, none) = (Key.Part(plan.ReceivedAt), CancellationToken.None);
        var record = new UploadRecord(
            id, plan.ReceivedAt, plan.Files.Mode, fileNames, products.Count)
        {
            Assortment = plan.Assortment,
            LastPeriod = plan.Files.Sales?.History.Periods[^1],
            Budget = plan.Suppliers?.Budget,
        };
        await uploads.InsertAsync(id, new(record), cancellation);
        if (plan.SettingsToStore is { } changed)
            await settings.SaveAsync(id, changed, none);
        await suppliers.StoreAsync(record, plan.Suppliers?.Changes ?? []);
        await Parallel.ForEachAsync(plan.Drivers.Index(), SideBySide, async (chunk, token) =>
            await stagedDrivers.InsertAsync(Key.Of(id, Key.Part(chunk.Index)), new(chunk.Item), token));
        await Parallel.ForEachAsync(products, SideBySide, (product, token) => StoreAsync(id, product, token));
        await uploads.UpdateAsync(
            id, known => new(known! with { Complete = true }, new UploadStaged(id, Undone: false), new RolloutDue()), none);
        await rollout.RunAsync(none);
        return id;
    }

    private static string HashOf(UploadedPart part) =>
        part.Drivers is null ? Fingerprint.Of(part.Sales) : Fingerprint.Of(new { part.Sales, part.Drivers });

    /// <summary>A copy to keep, without the sales that format version 1 held in it.</summary>
    private static ProductDefinition Slim(ProductDefinition product) =>
        product with
        {
            Terms = product.Terms,
            SettingsTerms = product.SettingsTerms,
            Assortment = product.Assortment,
            Upload = null,
        };

    private static bool Redefines(ProductUpload product) =>
        product.Before is null || !Fingerprint.Same(Slim(product.Before), Slim(product.After));

    private static bool ChangesPlan(ProductUpload product) =>
        product.Sales is not null || product.GetsDrivers || Redefines(product);

    /// <summary>The same sales as in a product's latest upload change nothing.</summary>
    private async Task<List<ProductUpload>> ChangesOfAsync(UploadPlan plan, CancellationToken cancellation)
    {
        var earlier = plan.Products.Values.Select(product => product.Before?.LatestUpload).OfType<string>().Distinct();
        var standing = await earlier.ToAsyncEnumerable()
            .Where(async (id, token) => await uploads.GetAsync(id, token) is { Stands: true })
            .ToHashSetAsync(null, cancellation);
        bool Repeats(ProductUpload product) =>
            product is { Sales: { } sales, Before: { LatestUpload: { } latest } before }
            && standing.Contains(latest)
            && product.Entry!.UploadedSales == HashOf(sales)
            && before.Assortment == product.After.Assortment;

        return
        [
            .. plan.Products.Values
                .Select(product => Repeats(product) ? product with { Sales = null } : product)
                .Where(product => product.Stock.Count > 0 || ChangesPlan(product)),
        ];
    }

    private async ValueTask StoreAsync(string upload, ProductUpload product, CancellationToken cancellation)
    {
        var (entry, before, after) = product;
        var key = Key.Of(upload, after.Id);
        if (product.Sales is { } sales)
            await staged.InsertAsync(key, new(new StagedSales(sales, before?.LatestUpload)), cancellation);

        ProductDefinition? Apply(ProductDefinition? own)
        {
            // It may have been deleted or defined since the files were read.
            if (own is null && before is not null)
                return null;
            var merged = own is null ? after : DefinitionMerge.Applying.Merge(own, before ?? own, after, dropsStores: true);
            return product.Sales is null ? merged : merged with { LatestUpload = upload };
        }

        ProductEntry Enter(ProductEntry known) => product.Sales is not { } part ? known : known with
        {
            SalesRevision = known.Revision,
            UploadedSales = HashOf(part),
            UploadedPeriods = Math.Max(part.Replaces ? 0 : known.UploadedPeriods, product.UploadedPeriods),
        };

        if (await catalog.ReviseAsync(after.Id, Apply, Enter, cancellation) is not { } cause)
            return;
        var assortments = new[] { before?.Assortment?.Id, after.Assortment?.Id }.OfType<string>().Distinct();
        var item = new UploadItem(after.Id, cause, ChangesPlan(product), [.. assortments], product.Stock)
        {
            Change = before is not null && Redefines(product) ? new Redefinition(Slim(before), Slim(after)) : null,
            Created = before is null,
            UploadBefore = before?.LatestUpload,
            PeriodsBefore = entry?.UploadedPeriods ?? 0,
        };
        await items.InsertAsync(key, new(item), cancellation);
    }
}
