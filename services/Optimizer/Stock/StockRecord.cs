using SupplyChain.Contracts.Orders;

namespace SupplyChain.Optimizer.Stock;

/// <summary>What is known of one product's stock.</summary>
/// <param name="Accepted">Oldest first, until they are long due.</param>
/// <param name="Undone">The latest few events whose counts do not stand, in case one is delivered again.</param>
internal sealed record StockRecord(
    IReadOnlyList<ReportedCount> Counts, IReadOnlyList<AcceptedOrders> Accepted, IReadOnlyList<string> Undone)
    : StockCounts(Counts)
{
    private const int CountsKept = 4, UndoneKept = 20;

    public static StockRecord Empty { get; } = new([], [], []);

    /// <summary>The result is the same in any order, and however often a change is repeated.</summary>
    public StockRecord With(StockChanged change)
    {
        var cause = change.Event.Cause;
        List<string> undone = [.. Undone.Union(change.Undone is { } id ? [id] : []).TakeLast(UndoneKept)];
        var counts = Counts.Concat(change.Counts.Select(count => new ReportedCount(cause.EventId, cause.ReceivedAt, count)))
            .DistinctBy(reported => (reported.EventId, reported.Count.Location))
            .Where(reported => !undone.Contains(reported.EventId))
            .OrderByDescending(reported => reported.Count.AsOf)
            .ThenByDescending(reported => reported.ReceivedAt)
            .GroupBy(reported => reported.Count.Location)
            .SelectMany(location => location.Take(CountsKept));
        var accepted = Accepted.UnionBy(change.Accepted is { } orders ? [orders] : [], each => each.EventId);
        return new StockRecord([.. counts], [.. accepted.OrderBy(each => each.AcceptedAt)], undone);
    }
}
