namespace SupplyChain.Contracts.Orders;

/// <summary>The part of a product's stock record that ForecastUpdate reads, to tell an end from an empty shelf.</summary>
/// <param name="Counts">Each location's latest few, latest first, so that undoing one brings back the one before.</param>
[StoredIn("optimizer.stock")]
public record StockCounts(IReadOnlyList<ReportedCount> Counts)
{
    /// <summary>By location.</summary>
    public Dictionary<string, LocationCount> Latest() =>
        Counts.Select(reported => reported.Count).DistinctBy(count => count.Location).ToDictionary(count => count.Location);
}

public sealed record ReportedCount(string EventId, DateTimeOffset ReceivedAt, LocationCount Count);
