using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Recovery;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Catalog;

/// <summary>What can be read about products. A lookup gives null for an unknown one.</summary>
internal sealed class ProductQueries(
    Documents<ProductEntry> entries,
    Documents<ProductDefinition> definitions,
    Documents<CurrentPolicy> policies,
    Documents<PolicyVersion> versions,
    Documents<PeriodSales> sales,
    StallMonitor stalls)
{
    /// <summary>Reads one small document a product.</summary>
    public IAsyncEnumerable<ProductRow> RowsAsync(CancellationToken cancellation) =>
        entries.ScanAsync(KeyRange.All, cancellation).Select(RowOf);

    public async Task<ProductRow?> RowAsync(string id, CancellationToken cancellation) =>
        await entries.GetAsync(Subject.Product(id).KeyOf(), cancellation) is { } entry ? RowOf(entry) : null;

    public Task<ProductDefinition?> DefinitionAsync(string id, CancellationToken cancellation) => definitions.GetAsync(Subject.Product(id).KeyOf(), cancellation);

    /// <summary>The policy in force, priced on the latest forecast. Null also until there is one.</summary>
    public async Task<PolicyDecided?> PolicyAsync(string id, CancellationToken cancellation) =>
        (await policies.GetAsync(Subject.Product(id).KeyOf(), cancellation))?.Decision;

    /// <summary>The same for every product that has one.</summary>
    public IAsyncEnumerable<PolicyDecided> PoliciesAsync(CancellationToken cancellation) =>
        policies.ScanAsync(KeyRange.All, cancellation, pageSize: 100).Select(policy => policy.Decision);

    /// <summary>Published versions, newest first, each on the forecast that it was made for.</summary>
    public async Task<IReadOnlyList<PolicyDecided>> VersionsAsync(string id, long? before, int limit, CancellationToken cancellation)
    {
        var product = Subject.Product(id);
        var range = product.Range().Reversed().Past(product.KeyOf(Key.Part(Math.Max(0, before ?? long.MaxValue))));
        return [.. (await versions.RangeAsync(range, limit, cancellation)).Select(version => version.Decision)];
    }

    /// <summary>The uploaded and reported sales that forecasts are made from, as a history of this product alone.</summary>
    public async Task<SalesHistory> HistoryAsync(ProductDefinition definition, CancellationToken cancellation) =>
        definition.History(await sales.LatestAsync(Subject.Product(definition.Id), cancellation));

    private ProductRow RowOf(ProductEntry entry) => ProductRow.Of(entry, stalls.StallOf(Subject.Product(entry.Id))?.Since);
}
