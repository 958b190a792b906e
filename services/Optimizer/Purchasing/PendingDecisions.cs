using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>
/// The suppliers whose orders have to be decided again. A change is stored before it asks, and a job takes what was asked
/// before it reads, so no change is missed, and any number of them come to one decision.
/// </summary>
internal sealed class PendingDecisions(Documents<PendingDecision> pending, TimeProvider clock)
{
    public async Task AskAsync(string supplier, bool isBulk, CancellationToken cancellation)
    {
        var asked = new PendingDecision(supplier, isBulk, clock.GetUtcNow());
        if (await pending.GetAsync(KeyOf(asked), cancellation) is null)
            await pending.InsertAsync(KeyOf(asked), new(asked), cancellation);
    }

    /// <param name="supplier">Null for all.</param>
    public ValueTask<List<PendingDecision>> OfAsync(string? supplier, CancellationToken cancellation) => pending
        .ScanAsync(supplier is null ? KeyRange.All : Keys.UnderSupplier(supplier), cancellation)
        .ToListAsync(cancellation);

    /// <returns>With those of a job that was cut short.</returns>
    public async Task<List<PendingDecision>> TakeAsync(string? supplier, CancellationToken cancellation)
    {
        var all = await OfAsync(supplier, cancellation);
        var taken = all.Select(each => each with { IsTaken = true }).DistinctBy(KeyOf).ToList();
        await Task.WhenAll(taken.Select(each => pending.InsertAsync(KeyOf(each), new(each), cancellation)));
        await RemoveAsync(all.Where(each => !each.IsTaken), cancellation);
        return taken;
    }

    public Task RemoveAsync(IEnumerable<PendingDecision> done, CancellationToken cancellation) =>
        pending.DeleteAsync([.. done.Select(KeyOf)], cancellation);

    private static string KeyOf(PendingDecision decision) =>
        Keys.OfSupplier(decision.Supplier, decision.IsTaken ? "taken" : decision.IsBulk ? "bulk" : "live");
}
