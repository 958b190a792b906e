namespace SupplyChain.Storage;

/// <summary>
/// Text documents by collection and id. Each call is atomic, and durable when it returns; there are no transactions.
/// Every call throws <see cref="StoreUnavailableException"/> while the database cannot be reached.
/// </summary>
public interface IDocumentStore : IDisposable
{
    Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default);

    /// <summary>Inserts version 1, or replaces the version just before the one given.</summary>
    /// <returns>False, with nothing changed, if another write came first.</returns>
    Task<bool> TryWriteAsync(string collection, StoredDocument document, CancellationToken cancellation = default);

    /// <summary>The first documents of a range, in the order of their ids' UTF-8 bytes.</summary>
    Task<IReadOnlyList<StoredDocument>> RangeAsync(string collection, KeyRange range, int limit, CancellationToken cancellation = default);

    /// <summary>The ids of the documents whose <see cref="StoredDocument.Due"/> is at or before a time, earliest first.</summary>
    Task<IReadOnlyList<string>> DueAsync(string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default);

    /// <summary>Removes those of the documents that exist. Each is removed atomically, but not all together.</summary>
    Task DeleteAsync(string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default);
}
