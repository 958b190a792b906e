using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Recovery;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Catalog;

/// <summary>What can be read about products. A lookup gives null for an unknown one.</summary>
internal sealed class ProductQueries(
    Documents<ProductEntry> entries,
    Documents<ProductDefinition> definitions,
    Documents<CurrentPolicy> policies,
    Documents<PolicyVersion> versions,
    Documents<CurrentForecast> forecasts,
    Documents<CurrentDrivers> drivers,
    StallMonitor stalls)
{
    private static readonly TimeSpan SalesPatience = TimeSpan.FromSeconds(60), SalesPoll = TimeSpan.FromMilliseconds(100);

    /// <summary>Reads one small document a product.</summary>
    public IAsyncEnumerable<ProductEntry> EntriesAsync(CancellationToken cancellation) =>
        entries.ScanAsync(KeyRange.All, cancellation).Where(entry => entry.Life != ProductLife.Deleted);

    public async Task<ProductEntry?> EntryAsync(string id, CancellationToken cancellation) =>
        await entries.GetAsync(Subject.Product(id).KeyOf(), cancellation) is { Life: not ProductLife.Deleted } entry
            ? entry
            : null;

    public IAsyncEnumerable<ProductRow> RowsAsync(CancellationToken cancellation) =>
        EntriesAsync(cancellation).Select(RowOf);

    public async Task<ProductRow?> RowAsync(string id, CancellationToken cancellation) =>
        await EntryAsync(id, cancellation) is { } entry ? RowOf(entry) : null;

    public async Task<ProductDefinition?> DefinitionAsync(string id, CancellationToken cancellation) =>
        await definitions.GetAsync(Subject.Product(id).KeyOf(), cancellation) is { Life: not ProductLife.Deleted } known
            ? known
            : null;

    /// <summary>The policy in force, priced on the latest forecast. Null also until there is one.</summary>
    public async Task<PolicyDecided?> PolicyAsync(string id, CancellationToken cancellation) =>
        await EntryAsync(id, cancellation) is null
            ? null
            : (await policies.GetAsync(Subject.Product(id).KeyOf(), cancellation))?.Decision;

    /// <summary>Published versions, newest first, each on the forecast that it was made for.</summary>
    public async Task<IReadOnlyList<PolicyDecided>> VersionsAsync(string id, long? before, int limit, CancellationToken cancellation)
    {
        var product = Subject.Product(id);
        var range = product.Range().Reversed().Past(product.KeyOf(Key.Part(Math.Max(0, before ?? long.MaxValue))));
        return [.. (await versions.RangeAsync(range, limit, cancellation)).Select(version => version.Decision)];
    }

    /// <summary>The sales that count, and the forecast. Just after an upload, it waits until they include that.</summary>
    public async Task<CurrentForecast?> ForecastAsync(string id, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; waited < SalesPatience; waited += SalesPoll)
        {
            if (await EntryAsync(id, cancellation) is not { } entry)
                return null;
            var current = await forecasts.GetAsync(Subject.Product(id).KeyOf(), cancellation);
            if (current?.Revision >= entry.SalesRevision)
                return current;
            await Task.Delay(SalesPoll, cancellation);
        }
        throw new RefusalException(
            StatusCodes.Status503ServiceUnavailable,
            "salesPending",
            "The product's latest sales have not been recorded yet.");
    }

    /// <summary>Null also for a product without drivers.</summary>
    public Task<CurrentDrivers?> DriversAsync(string id, CancellationToken cancellation) =>
        drivers.GetAsync(Subject.Product(id).KeyOf(), cancellation);

    private ProductRow RowOf(ProductEntry entry) => ProductRow.Of(entry, stalls.StallOf(Subject.Product(entry.Id))?.Since);
}
