using System.Runtime.CompilerServices;
using SupplyChain.Contracts;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>The collection of a type marked <see cref="StoredInAttribute"/>. A change and the messages it causes are one write.</summary>
public sealed class Documents<T>(IDocumentStore store, Outbox outbox, TimeProvider clock)
    where T : class
{
    private readonly string collection = Envelope.CollectionOf<T>();

    public async Task<T?> GetAsync(string id, CancellationToken cancellation) =>
        await store.GetAsync(collection, id, cancellation) is { } stored ? Envelope.Open<T>(stored).State : null;

    /// <returns>False, with nothing stored or sent, if the id is taken.</returns>
    public Task<bool> InsertAsync(string id, Change<T> change, CancellationToken cancellation) => TryWriteAsync(id, 1, change, [], cancellation);

    /// <summary>Loads, decides and saves, and starts again if another writer came first.</summary>
    /// <param name="decide">Is given null if there is no document, and returns null to leave it as it is. It may be called several times.</param>
    /// <returns>The state afterwards.</returns>
    public async Task<T?> UpdateAsync(string id, Func<T?, Change<T>?> decide, CancellationToken cancellation)
    {
        while (true)
        {
            var stored = await store.GetAsync(collection, id, cancellation);
            var envelope = stored is null ? null : Envelope.Open<T>(stored);
            if (decide(envelope?.State) is not { } change)
                return envelope?.State;
            if (await TryWriteAsync(id, (stored?.Version ?? 0) + 1, change, envelope?.Unsent ?? [], cancellation))
                return change.State;
        }
    }

    public async Task<IReadOnlyList<T>> RangeAsync(KeyRange range, int limit, CancellationToken cancellation) =>
        [.. (await store.RangeAsync(collection, range, limit, cancellation)).Select(stored => Envelope.Open<T>(stored).State)];

    /// <summary>A whole range, read a page at a time.</summary>
    public async IAsyncEnumerable<T> ScanAsync(KeyRange range, [EnumeratorCancellation] CancellationToken cancellation, int pageSize = 500)
    {
        while (true)
        {
            var page = await store.RangeAsync(collection, range, pageSize, cancellation);
            foreach (var stored in page)
                yield return Envelope.Open<T>(stored).State;
            if (page.Count < pageSize)
                yield break;
            range = range.Past(page[^1].Id);
        }
    }

    public Task DeleteAsync(IReadOnlyCollection<string> ids, CancellationToken cancellation) => store.DeleteAsync(collection, ids, cancellation);

    /// <summary>Removes a whole range, a page at a time.</summary>
    public async Task DeleteAsync(KeyRange range, CancellationToken cancellation)
    {
        while (await store.RangeAsync(collection, range, limit: 100, cancellation) is [_, ..] page)
            await store.DeleteAsync(collection, [.. page.Select(stored => stored.Id)], cancellation);
    }

    private async Task<bool> TryWriteAsync(string id, long version, Change<T> change, IReadOnlyList<UnsentMessage> unsent, CancellationToken cancellation)
    {
        var sendAt = clock.GetUtcNow() + change.Delay;
        var envelope = new Envelope<T>(Envelope.Schema, change.State, [.. unsent, .. change.Messages.Select(message => UnsentMessage.Of(message, sendAt))]);
        if (!await store.TryWriteAsync(collection, Envelope.Seal(envelope, id, version), cancellation))
            return false;
        if (change.Messages.Count > 0)
            outbox.Wake(collection, id);
        return true;
    }
}
