using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The one way to write a <see cref="ProductEntry"/>, so that the lists hear of it.</summary>
internal sealed class ProductEntries(Documents<ProductEntry> entries, ProductChanges changes)
{
    public Task<ProductEntry?> GetAsync(string id, CancellationToken cancellation) =>
        entries.GetAsync(Subject.Product(id).KeyOf(), cancellation);

    public async Task<ProductEntry?> UpdateAsync(
        string id, Func<ProductEntry?, Change<ProductEntry>?> decide, CancellationToken cancellation)
    {
        var entry = await entries.UpdateAsync(Subject.Product(id).KeyOf(), decide, cancellation);
        changes.Note(id);
        return entry;
    }

    /// <summary>See <see cref="ProductEntry.After"/>.</summary>
    public Task<ProductEntry?> RecordAsync(
        Round round, Func<ProductEntry, ProductEntry> result, CancellationToken cancellation, bool isOver = true) =>
        UpdateAsync(
            round.Subject.Id, entry => entry is null ? null : new(entry.After(round, result, isOver)), cancellation);
}
