using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>Keeps one job at a time under way for a supplier or, under a budget for all, for all of them.</summary>
/// <param name="BusySince">When the job of this number was asked for. Null once it has ended.</param>
/// <param name="RestsUntil">As long after that job as it took, so that a busy supplier does not take all the time.</param>
[StoredIn("optimizer.decision-turns")]
internal sealed record DecisionTurn(long Number, DateTimeOffset? BusySince, DateTimeOffset RestsUntil);

/// <param name="Supplier">Null for all.</param>
[SentTo("optimizer.purchases")]
internal sealed record PurchasesDue(string? Supplier, long Turn) : IMessage;

/// <summary>
/// Starts the jobs that decide purchase orders. It first lets the requests come that are on their way, so that few
/// quantities are announced only to be overturned.
/// </summary>
internal sealed class DecisionSchedule(
    PendingDecisions pending,
    Documents<DecisionTurn> turns,
    Documents<WaitingEvent> waiting,
    SupplierEntries entries,
    PurchaseTerms terms,
    BulkWork bulk,
    Stalls stalls,
    TimeProvider clock,
    ILogger<DecisionSchedule> log) : StoreWatcher(TimeSpan.FromMilliseconds(200), clock, log)
{
    /// <summary>How many waiting events are looked at to see whose rounds are under way.</summary>
    private const int MostEvents = 100;

    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestLiveWait = TimeSpan.FromSeconds(4), LongestBulkWait = TimeSpan.FromMinutes(1);

    /// <summary>After this long a job is taken for lost. That is before the rounds that wait for it have stalled.</summary>
    private TimeSpan Patience => stalls.Patience / 2;

    /// <summary>False if another job has begun or ended on the same suppliers, and the two may have overlapped.</summary>
    public async Task<bool> IsOnlyJobAsync(PurchasesDue job, CancellationToken cancellation) =>
        IsOf(job, await turns.GetAsync(KeyOf(job.Supplier), cancellation));

    public Task EndAsync(PurchasesDue job, TimeSpan took, CancellationToken cancellation) => turns.UpdateAsync(
        KeyOf(job.Supplier),
        turn => IsOf(job, turn) ? new(new DecisionTurn(job.Turn, null, Clock.GetUtcNow() + took)) : null,
        cancellation);

    protected override async Task LookAsync(CancellationToken cancellation)
    {
        if (await pending.OfAsync(supplier: null, cancellation) is not [_, ..] asked)
            return;
        var isShared = await terms.BudgetAsync(cancellation) is not null;
        var isBulkUnderWay = await bulk.IsUnderWayAsync(cancellation);
        var bulkWait = !isBulkUnderWay ? Gathering : LongestBulkWait < Patience ? LongestBulkWait : Patience;
        var now = Clock.GetUtcNow();
        TimeSpan AgeOf(PendingDecision decision) => (now - decision.Since).Duration();

        HashSet<string>? coming = null;
        var due = asked.Where(decision => AgeOf(decision) >= (decision.IsBulk ? bulkWait : Gathering));
        foreach (var scope in due.GroupBy(decision => isShared ? null : decision.Supplier))
        {
            if (scope.Max(AgeOf) < LongestLiveWait && await IsTiedAsync(scope.Key, cancellation))
            {
                coming ??= await SuppliersWithRoundsAsync(cancellation);
                if (coming.Any(supplier => supplier == (scope.Key ?? supplier)))
                    continue;
            }
            await turns.UpdateAsync(KeyOf(scope.Key), turn => Start(turn, scope.Key, now), cancellation);
        }
    }

    private static string KeyOf(string? supplier) => supplier is null ? "all" : Keys.OfSupplier(supplier);

    private static bool IsOf(PurchasesDue job, DecisionTurn? turn) =>
        turn is { BusySince: not null } && turn.Number == job.Turn;

    private Change<DecisionTurn>? Start(DecisionTurn? turn, string? supplier, DateTimeOffset now)
    {
        if (now < turn?.RestsUntil || now - turn?.BusySince < Patience)
            return null;
        var number = (turn?.Number ?? 0) + 1;
        return new(new DecisionTurn(number, now, now), new PurchasesDue(supplier, number));
    }

    private async Task<bool> IsTiedAsync(string? supplier, CancellationToken cancellation) =>
        supplier is null || new OrderTerms(await terms.SupplierAsync(supplier, cancellation), Budget: null).TieProducts;

    /// <summary>Those with a product whose round is under way, and does not wait for the decision.</summary>
    private async Task<HashSet<string>> SuppliersWithRoundsAsync(CancellationToken cancellation)
    {
        var events = await waiting.RangeAsync(KeyRange.All, MostEvents, cancellation);
        var subjects = events.Select(each => each.Event.Subject).Distinct();
        var filed = await Task.WhenAll(subjects.Select(subject => entries.GetAsync(subject, cancellation)));
        return [.. filed.OfType<SupplierEntry>().Where(entry => !entry.IsAwaited()).Select(entry => entry.Supplier)];
    }
}
