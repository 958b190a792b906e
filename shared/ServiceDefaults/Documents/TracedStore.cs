using System.Diagnostics;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Adds a span for each call made within a trace. Background polling starts no trace of its own.</summary>
internal sealed class TracedStore(IDocumentStore inner, string system) : IDocumentStore
{
    public Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) =>
        Trace("get", collection, () => inner.GetAsync(collection, id, cancellation));

    public Task<bool> TryWriteAsync(string collection, StoredDocument document, CancellationToken cancellation = default) =>
        Trace(document.Version == 1 ? "insert" : "replace", collection, () => inner.TryWriteAsync(collection, document, cancellation));

    public Task<IReadOnlyList<StoredDocument>> RangeAsync(string collection, KeyRange range, int limit, CancellationToken cancellation = default) =>
        Trace("range", collection, () => inner.RangeAsync(collection, range, limit, cancellation));

    public Task<IReadOnlyList<string>> DueAsync(string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default) =>
        Trace("due", collection, () => inner.DueAsync(collection, time, limit, cancellation));

    public Task DeleteAsync(string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default) => Trace("delete", collection, async () =>
    {
        await inner.DeleteAsync(collection, ids, cancellation);
        return true;
    });

    public void Dispose() => inner.Dispose();

    private async Task<T> Trace<T>(string operation, string collection, Func<Task<T>> call)
    {
        using var span = Activity.Current is null ? null : Telemetry.Source.StartActivity($"{operation} {collection}", ActivityKind.Client);
        span?.SetTag("db.system.name", system).SetTag("db.operation.name", operation).SetTag("db.collection.name", collection);
        try
        {
            return await call();
        }
        catch (StoreUnavailableException outage)
        {
            span?.SetStatus(ActivityStatusCode.Error, outage.Message);
            throw;
        }
    }
}
