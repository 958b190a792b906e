using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Harness;

/// <summary>A store that goes down on request. If it never comes back, the file is left as a killed process would leave it.</summary>
internal sealed class FailingStore(IDocumentStore inner) : IDocumentStore
{
    private long writesLeft = long.MaxValue;
    private volatile string? refused;

    public bool IsDown => Interlocked.Read(ref writesLeft) <= 0;

    /// <summary>The last of these writes happens, but its caller is told that it failed.</summary>
    public void FailAfter(int writes) => Interlocked.Exchange(ref writesLeft, writes);

    /// <summary>Writes of the documents with this id meet an outage, and all others go through.</summary>
    public void Refuse(string id) => refused = id;

    public void Recover() => Interlocked.Exchange(ref writesLeft, long.MaxValue);

    public Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) =>
        IsDown ? throw Outage() : inner.GetAsync(collection, id, cancellation);

    public Task<IReadOnlyList<StoredDocument>> RangeAsync(string collection, KeyRange range, int limit, CancellationToken cancellation = default) =>
        IsDown ? throw Outage() : inner.RangeAsync(collection, range, limit, cancellation);

    public Task<IReadOnlyList<string>> DueAsync(string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default) =>
        IsDown ? throw Outage() : inner.DueAsync(collection, time, limit, cancellation);

    public Task<bool> TryWriteAsync(string collection, StoredDocument document, CancellationToken cancellation = default) =>
        document.Id == refused ? throw Outage() : Write(() => inner.TryWriteAsync(collection, document, cancellation));

    public Task DeleteAsync(string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default) => Write(async () =>
    {
        await inner.DeleteAsync(collection, ids, cancellation);
        return true;
    });

    public void Dispose() => inner.Dispose();

    private static StoreUnavailableException Outage() => new(new IOException("The test took it down."));

    private async Task<bool> Write(Func<Task<bool>> write)
    {
        var left = Interlocked.Decrement(ref writesLeft);
        var written = left >= 0 && await write();
        return left > 0 ? written : throw Outage();
    }
}
