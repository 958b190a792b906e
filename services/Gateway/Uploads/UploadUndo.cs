using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Undoes uploads. If that is cut short, asking again completes it.</summary>
internal sealed class UploadUndo(
    Documents<UploadRecord> uploads,
    Documents<UploadItem> items,
    Documents<Receipt> receipts,
    SupplierUploads suppliers,
    SupplierRollout rollout,
    ProductCatalog catalog,
    ProductQueries queries,
    Arrivals arrivals)
{
    /// <summary>
    /// Takes back an upload's sales, drivers, stock, settings and suppliers. What has been changed since stays.
    /// </summary>
    /// <returns>Null if there is no such upload.</returns>
    public async Task<UploadRecord?> UndoAsync(string id, CancellationToken cancellation)
    {
        var upload = await uploads.GetAsync(id, cancellation);
        if (upload is not { UndoneAt: null })
            return upload;
        var all = await items.ScanAsync(KeyRange.Under(id), cancellation).ToListAsync(cancellation);
        await suppliers.UndoAsync(upload);
        await Parallel.ForEachAsync(
            all.Where(item => item.Undoing is null), UploadLog.SideBySide, (item, token) => UndoAsync(id, item, token));
        upload = await uploads.UpdateAsync(
            id,
            known =>
                known!.UndoneAt is null
                    ? new(known with { UndoneAt = arrivals.Now() }, new UploadStaged(id, Undone: true), new RolloutDue())
                    : null,
            CancellationToken.None);
        await rollout.RunAsync(CancellationToken.None);
        return upload;
    }

    private async ValueTask UndoAsync(string upload, UploadItem item, CancellationToken cancellation)
    {
        var product = await queries.DefinitionAsync(item.Product, cancellation);
        var isLatest = product?.LatestUpload == upload;
        var isItsOnlySource = item.Created && (isLatest || product is { LatestUpload: null, Network: null });
        if (isItsOnlySource && await receipts.RangeAsync(Subject.Product(item.Product).Range(), 1, cancellation) is [])
        {
            await catalog.DeleteAsync(item.Product, cancellation, bulk: true);
            return;
        }

        ProductDefinition Revert(ProductDefinition own)
        {
            var merged = item.Change is var (before, after)
                ? DefinitionMerge.Undoing.Merge(own, after, before, isLatest)
                : own;
            return merged with { LatestUpload = isLatest ? item.UploadBefore : own.LatestUpload, LatestUndone = upload };
        }

        ProductEntry Enter(ProductEntry known) => known with
        {
            SalesRevision = item.ChangesPlan ? known.Revision : known.SalesRevision,
            UploadedSales = null,
            UploadedPeriods = isLatest && !item.Created ? item.PeriodsBefore : known.UploadedPeriods,
        };

        if (await catalog.ReviseAsync(item.Product, own => own is null ? null : Revert(own), Enter, cancellation) is { } cause)
        {
            await items.UpdateAsync(
                Key.Of(upload, item.Product), known => new(known! with { Undoing = cause }), cancellation);
        }
    }
}
