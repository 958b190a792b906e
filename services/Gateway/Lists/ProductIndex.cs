using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Notifications;
using SupplyChain.Gateway.Recovery;

namespace SupplyChain.Gateway.Lists;

/// <summary>
/// A small row for each product, in memory, so that a list costs no scan of the store. It is filled when first asked.
/// Before each answer it reads again what this replica has written, and what any replica has announced.
/// </summary>
internal sealed class ProductIndex(
    IndexSource source, ProductChanges changes, Feed feed, StallMonitor stalls, TimeProvider clock) : IDisposable
{
    private const int FeedPage = 200;

    /// <summary>As people sort names. Two that differ only in letter case are still two.</summary>
    public static readonly Comparer<string> ByName = Comparer<string>.Create((one, other) =>
        StringComparer.OrdinalIgnoreCase.Compare(one, other) is var order and not 0
            ? order
            : string.CompareOrdinal(one, other));

    /// <summary>Guards all the fields below.</summary>
    private readonly SemaphoreSlim gate = new(1);

    /// <summary>Each stays here until it has been read, so a request that fails or is abandoned loses no change.</summary>
    private readonly HashSet<string> outdated = [];

    /// <summary>A rescan under way may have passed these before they changed.</summary>
    private readonly HashSet<string> readSinceRescan = [];

    private SortedDictionary<string, IndexedProduct>? rows;
    private long sequence;

    public async Task<ProductSnapshot> ReadAsync(CancellationToken cancellation)
    {
        using (await EnterAsync(cancellation))
        {
            var current = await CatchUpAsync(cancellation);
            return new ProductSnapshot([.. current.Values.Select(WithStall)], clock.GetUtcNow());
        }
    }

    /// <summary>Finds what another replica wrote and never announced. Requests are answered meanwhile.</summary>
    public async Task RescanAsync(CancellationToken cancellation)
    {
        using (await EnterAsync(cancellation))
        {
            if (rows is null)
                return;
            await CatchUpAsync(cancellation);
            readSinceRescan.Clear();
        }
        var scanned = await ScanAsync(cancellation);
        using (await EnterAsync(cancellation))
        {
            rows = scanned;
            outdated.UnionWith(readSinceRescan);
        }
    }

    public void Dispose() => gate.Dispose();

    private async Task<SortedDictionary<string, IndexedProduct>> CatchUpAsync(CancellationToken cancellation)
    {
        var last = await feed.LastSequenceAsync(cancellation);
        if (rows is null)
        {
            changes.Take();
            (rows, sequence) = (await ScanAsync(cancellation), last);
        }
        while (sequence < last && await feed.AfterAsync(sequence, FeedPage, cancellation) is [.., var newest] page)
        {
            foreach (var entry in page)
            {
                if (entry.Notification.Subject is { Kind: SubjectKind.Product } product)
                    outdated.Add(product.Id);
            }
            sequence = newest.Sequence;
        }
        outdated.UnionWith(changes.Take());

        foreach (var id in outdated.ToList())
        {
            if (await source.ReadAsync(id, cancellation) is { } row)
                rows[id] = row;
            else
                rows.Remove(id);
            outdated.Remove(id);
            readSinceRescan.Add(id);
        }
        return rows;
    }

    private async Task<SortedDictionary<string, IndexedProduct>> ScanAsync(CancellationToken cancellation) =>
        new((await source.ReadAllAsync(cancellation)).ToDictionary(row => row.Id), ByName);

    private IndexedProduct WithStall(IndexedProduct product) => stalls.StallOf(Subject.Product(product.Id)) is { } stall
        ? product with { Row = product.Row.WithStall(stall.Since) }
        : product;

    private async Task<Turn> EnterAsync(CancellationToken cancellation)
    {
        await gate.WaitAsync(cancellation);
        return new Turn(gate);
    }

    private readonly struct Turn(SemaphoreSlim gate) : IDisposable
    {
        public void Dispose() => gate.Release();
    }
}
