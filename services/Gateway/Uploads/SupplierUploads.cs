using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Stores what an upload says of suppliers and the budget, and takes it back. Each step may be repeated.</summary>
internal sealed class SupplierUploads(Documents<SupplierUpload> changes, SupplierBook book)
{
    public async Task StoreAsync(UploadRecord upload, IEnumerable<SupplierUpload> suppliers)
    {
        await Parallel.ForEachAsync(suppliers, UploadLog.SideBySide, async (change, none) =>
        {
            await changes.InsertAsync(Key.Of(upload.Id, change.Supplier), new(change), none);
            await CarryAsync(DefinitionMerge.Applying, change.Supplier, change.Before, change.After);
        });
        if (upload.Budget is var (before, after))
            await CarryAsync(DefinitionMerge.Applying, before, after);
    }

    /// <summary>What has been changed since stays.</summary>
    public async Task UndoAsync(UploadRecord upload)
    {
        await foreach (var change in changes.ScanAsync(KeyRange.Under(upload.Id), CancellationToken.None))
            await CarryAsync(DefinitionMerge.Undoing, change.Supplier, change.After, change.Before);
        if (upload.Budget is var (before, after))
            await CarryAsync(DefinitionMerge.Undoing, after, before);
    }

    /// <summary>A change that would contradict a limit that was set since is left out.</summary>
    private static GivenSupplier Merged(DefinitionMerge merge, GivenSupplier own, GivenSupplier from, GivenSupplier to)
    {
        try
        {
            return new GivenSupplier(
                merge.Merge(own.Terms, from.Terms, to.Terms),
                merge.Merge(own.SettingsTerms, from.SettingsTerms, to.SettingsTerms));
        }
        catch (InvalidInputException)
        {
            return own;
        }
    }

    private async Task CarryAsync(DefinitionMerge merge, string id, GivenSupplier from, GivenSupplier to) =>
        await book.ChangeAsync(id, own => Merged(merge, own, from, to), rollsOut: false, CancellationToken.None);

    private async Task CarryAsync(DefinitionMerge merge, GivenBudget from, GivenBudget to) => await book.ChangeBudgetAsync(
        own => new GivenBudget(
            merge.Pick(own.Amount, from.Amount, to.Amount),
            merge.Pick(own.SettingsAmount, from.SettingsAmount, to.SettingsAmount)),
        CancellationToken.None);
}
