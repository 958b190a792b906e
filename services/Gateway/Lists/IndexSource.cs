using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Lists;

/// <summary>Makes the index's rows from the store. A deleted product has none.</summary>
internal sealed class IndexSource(
    Documents<ProductEntry> entries, Documents<CurrentOrders> orders, Documents<CurrentPolicy> policies)
{
    public async Task<IndexedProduct?> ReadAsync(string id, CancellationToken cancellation)
    {
        var key = Subject.Product(id).KeyOf();
        return await entries.GetAsync(key, cancellation) is { Life: not ProductLife.Deleted } entry
            ? await RowAsync(entry, await orders.GetAsync(key, cancellation), cancellation)
            : null;
    }

    public async Task<List<IndexedProduct>> ReadAllAsync(CancellationToken cancellation)
    {
        var unmatched = await entries.ScanAsync(KeyRange.All, cancellation)
            .Where(entry => entry.Life != ProductLife.Deleted)
            .ToDictionaryAsync(entry => entry.Id, cancellationToken: cancellation);
        var rows = new List<IndexedProduct>(unmatched.Count);
        await foreach (var current in orders.ScanAsync(KeyRange.All, cancellation, pageSize: 100))
        {
            if (unmatched.Remove(current.Product, out var entry))
                rows.Add(await RowAsync(entry, current, cancellation));
        }
        foreach (var entry in unmatched.Values)
            rows.Add(await RowAsync(entry, null, cancellation));
        return rows;
    }

    private async ValueTask<IndexedProduct> RowAsync(
        ProductEntry entry, CurrentOrders? current, CancellationToken cancellation)
    {
        // Format version 1 kept too little in the summary, and a product may never have another round.
        if (entry.Policy is { Demand: null }
            && await policies.GetAsync(Subject.Product(entry.Id).KeyOf(), cancellation) is { } policy)
        {
            entry = entry with { Policy = PolicySummary.Of(policy.Decision, entry.Policy) };
        }
        return IndexedProduct.Of(entry, current);
    }
}
