using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Suppliers;

/// <summary>A supplier's terms or members have changed since it was last coordinated.</summary>
/// <param name="Cause">Of a change in its terms; null for one in its members.</param>
[StoredIn("forecast-update.supplier-changes")]
internal sealed record SupplierChange(string Key, string Supplier, DateTimeOffset Time, Cause? Cause);

/// <summary>
/// Once a supplier and its members have stopped changing, coordinates them again. So the rhythms come to the same whatever
/// the order of the changes, and many changes cost one coordination.
/// </summary>
internal sealed class SupplierRefresh(
    Documents<SupplierChange> changes,
    Documents<ProductDefinition> definitions,
    Documents<CurrentForecast> forecasts,
    SupplierMembers members,
    Coordinator coordinator,
    BulkWork bulk,
    MessageBus bus,
    TimeProvider clock,
    ILogger<SupplierRefresh> log)
    : StoreWatcher(TimeSpan.FromMilliseconds(500), clock, log), IHandler<SupplierChanged>, IHandler<MembersChanged>
{
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(500), LongestWait = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim turn = new(1);

    public Task HandleAsync(SupplierChanged message, CancellationToken cancellation) => message.Supplier is { } supplier
        ? NoteAsync(supplier, message.Cause, cancellation)
        : bus.SendAsync(new PurchaseTermsChanged(Supplier: null), cancellation);

    public Task HandleAsync(MembersChanged message, CancellationToken cancellation) =>
        NoteAsync(message.Supplier, cause: null, cancellation);

    /// <summary>This replica coordinates nothing of its own accord meanwhile.</summary>
    public async Task HoldForAsync(Func<Task> work, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            await work();
        }
        finally
        {
            turn.Release();
        }
    }

    public override void Dispose()
    {
        turn.Dispose();
        base.Dispose();
    }

    protected override Task LookAsync(CancellationToken cancellation) =>
        HoldForAsync(() => RefreshAsync(cancellation), cancellation);

    private Task<bool> NoteAsync(string supplier, Cause? cause, CancellationToken cancellation)
    {
        var now = Clock.GetUtcNow();
        var key = Key.Of(Key.Part(now), Guid.NewGuid().ToString());
        return changes.InsertAsync(key, new(new SupplierChange(key, supplier, now, cause)), cancellation);
    }

    private async Task RefreshAsync(CancellationToken cancellation)
    {
        // The rounds that are in the backlog would be planned a second time.
        if (await changes.RangeAsync(KeyRange.All, 1, cancellation) is [] || await bulk.IsUnderWayAsync(cancellation))
            return;
        var now = Clock.GetUtcNow();
        var due = (await changes.ScanAsync(KeyRange.All, cancellation).ToListAsync(cancellation))
            .GroupBy(change => change.Supplier)
            .Where(supplier => (now - supplier.Last().Time).Duration() >= Lull || now - supplier.First().Time >= LongestWait)
            .ToList();
        var causes = due.ToDictionary(supplier => supplier.Key, supplier => supplier.LastOrDefault(IsOfTerms)?.Cause);
        await JoinAsync([.. causes.Keys.Where(supplier => causes[supplier] is not null)], cancellation);
        foreach (var supplier in due)
        {
            await coordinator.CoordinateAsync(supplier.Key, coming: [], causes[supplier.Key], cancellation);
            if (supplier.Any(IsOfTerms))
                await bus.SendAsync(new PurchaseTermsChanged(supplier.Key), cancellation);
            await changes.DeleteAsync([.. supplier.Select(change => change.Key)], cancellation);
        }

        static bool IsOfTerms(SupplierChange change) => change.Cause is not null;
    }

    /// <summary>Where a supplier has begun to share orders, its products join with the forecasts that they have.</summary>
    private async Task JoinAsync(HashSet<string> suppliers, CancellationToken cancellation)
    {
        if (suppliers.Count == 0)
            return;
        await foreach (var product in definitions.ScanAsync(KeyRange.All, cancellation, pageSize: 100))
        {
            if (!suppliers.Contains(product.Labels.Supplier ?? "") || !await members.MayJoinAsync(product, cancellation))
                continue;
            if (await forecasts.GetAsync(Subject.Product(product.Id).KeyOf(), cancellation) is { Network: { } network })
                await members.RecordAsync(product, network, cancellation, onlyToJoin: true);
        }
    }
}
