using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>
/// Decides a supplier's order from its products' stored requests or, under a budget for all, every supplier's. The rounds
/// that wait for it go on, and a product whose purchase it has changed is recalled for another. It simulates nothing.
/// </summary>
internal sealed class DecidePurchases(
    PendingDecisions pending,
    DecisionSchedule schedule,
    Documents<SupplierEntry> entries,
    Documents<CurrentRhythm> rhythms,
    PurchaseOrderStore orders,
    PurchaseTerms terms,
    BulkWork bulk,
    PlanningJobs jobs,
    TimeProvider clock) : IHandler<PurchasesDue>
{
    private const string Step = "purchase";

    /// <summary>Enough for their writes to share a commit.</summary>
    private const int ProductsAtOnce = 16;

    public async Task HandleAsync(PurchasesDue message, CancellationToken cancellation)
    {
        var started = clock.GetTimestamp();
        var taken = await pending.TakeAsync(message.Supplier, cancellation);
        var budget = await terms.BudgetAsync(cancellation);
        // The budget may have been set or lifted since the job was asked for.
        var isDone = (budget is null) == (message.Supplier is not null)
            && await DecideAsync(await ReadAsync(message.Supplier, taken, budget, cancellation), budget, cancellation)
            && budget == await terms.BudgetAsync(cancellation);

        if (!isDone || !await schedule.IsOnlyJobAsync(message, cancellation))
        {
            foreach (var supplier in taken.Select(decision => decision.Supplier).DefaultIfEmpty(message.Supplier ?? ""))
                await pending.AskAsync(supplier, isBulk: true, cancellation);
        }
        await pending.RemoveAsync(taken, cancellation);
        await schedule.EndAsync(message, clock.GetElapsedTime(started), cancellation);
    }

    private async Task<List<SupplierCase>> ReadAsync(
        string? only, List<PendingDecision> asked, double? budget, CancellationToken cancellation)
    {
        var range = only is null ? KeyRange.All : Keys.UnderSupplier(only);
        var all = await entries.ScanAsync(range, cancellation).ToListAsync(cancellation);
        var isOver = OrderPeriod.IsOverAmong(all.Select(entry => entry.Request?.Today).OfType<OrderPeriod>());
        var bySupplier = all.ToLookup(entry => entry.Supplier);
        var ids = bySupplier.Select(own => own.Key).Union(asked.Select(each => each.Supplier));
        List<SupplierCase> cases = [];
        foreach (var id in ids.Order(StringComparer.Ordinal))
        {
            var own = new OrderTerms(await terms.SupplierAsync(id, cancellation), budget);
            var rhythm = await rhythms.GetAsync(Keys.OfSupplier(id), cancellation);
            cases.Add(new SupplierCase(own, rhythm?.Rhythm, [.. bySupplier[id]], isOver));
        }
        return cases;
    }

    /// <returns>False if it has to wait for requests that allow for new limits.</returns>
    private async Task<bool> DecideAsync(List<SupplierCase> cases, double? budget, CancellationToken cancellation)
    {
        var outdated = cases.SelectMany(each => each.Entries.Where(entry => entry.IsOutdated(each.Terms))).ToList();
        if (outdated.Count > 0)
        {
            await ForEachAsync(outdated, (entry, token) => UpdateAsync(entry, Recall, token), cancellation);
            return false;
        }

        var (decided, obstacle) = await Task.Run(() => Decide(cases, budget, cancellation), cancellation);
        var isProvisional = await bulk.IsWaitingAsync(cancellation);
        foreach (var (supplier, order) in cases.Zip(decided))
            await orders.SaveAsync(supplier, order, isProvisional, cancellation);

        var changed = cases.Zip(decided).SelectMany(each => each.First.Settle(each.Second, obstacle))
            .Where(each => !each.Settlement.Equals(each.Entry.Settlement));
        await ForEachAsync(
            changed, (each, token) => UpdateAsync(each.Entry, known => Settle(known, each.Settlement), token), cancellation);
        return true;
    }

    private (IReadOnlyList<PurchaseOrder> Orders, string? Obstacle) Decide(
        List<SupplierCase> cases, double? budget, CancellationToken cancellation)
    {
        try
        {
            return (PurchasePlanner.Decide(cases.Select(each => each.ToRequests()), budget, today: 0, cancellation), null);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            var ids = cases.ConvertAll(each => each.Terms.Supplier.Id);
            var cause = jobs.Explain(fault, ids is [var only] ? only : "all suppliers", OptimizerService.Name, Step);
            var reason = $"The purchase order could not be decided. {cause}";
            return (ids.ConvertAll(id => new PurchaseOrder(id, PurchaseVerdict.Wait, reason, null, 0, [], [])), reason);
        }
    }

    private Change<SupplierEntry>? Settle(SupplierEntry entry, Settlement settlement)
    {
        var settled = entry with { Settlement = settlement };
        return settlement.Equals(entry.Settlement) ? null
            : entry.IsAwaited() ? new(settled, new PurchaseSettled(entry.Product, entry.Round, settlement))
            : Recall(settled);
    }

    /// <summary>
    /// A proposal is known by its round, so another needs one. If nothing else has changed, it searches nothing.
    /// </summary>
    private Change<SupplierEntry> Recall(SupplierEntry entry)
    {
        var cause = new Cause($"purchase-{entry.Round}", clock.GetUtcNow(), Telemetry.CurrentTraceId);
        var round = new EventAccepted(Subject.Product(entry.Product), cause) { OnlyStock = true, IsBulk = true };
        return entry.IsRecalled ? new(entry) : new(entry with { IsRecalled = true }, round);
    }

    /// <summary>An entry with another request has asked for a decision of its own.</summary>
    private async ValueTask UpdateAsync(
        SupplierEntry read, Func<SupplierEntry, Change<SupplierEntry>?> change, CancellationToken cancellation) =>
        await entries.UpdateAsync(
            Keys.OfSupplier(read.Supplier, read.Product),
            known => known?.Request?.Basis == read.Request!.Basis ? change(known!) : null,
            cancellation);

    private static Task ForEachAsync<T>(
        IEnumerable<T> items, Func<T, CancellationToken, ValueTask> work, CancellationToken cancellation)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = ProductsAtOnce, CancellationToken = cancellation };
        return Parallel.ForEachAsync(items, options, work);
    }
}
