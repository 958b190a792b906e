namespace SupplyChain.Contracts.Products;

/// <summary>What updates have reported for one product in one period. A document a period keeps each of them small.</summary>
[StoredIn("forecast-update.sales")]
public sealed record PeriodSales(string Period, IReadOnlyList<ReportedSale> Stores)
{
    /// <summary>Keeps each store's latest report, so the result is the same in any order and however often one is repeated.</summary>
    public PeriodSales With(IEnumerable<ReportedSale> reports) => this with
    {
        Stores =
        [
            .. Stores.Concat(reports)
                .OrderBy(sale => sale.Store, StringComparer.Ordinal)
                .ThenByDescending(sale => sale.RecordedAt)
                .ThenByDescending(sale => sale.EventId, StringComparer.Ordinal)
                .DistinctBy(sale => sale.Store),
        ],
    };
}

/// <param name="RecordedAt">The sender's time if it gave one, and otherwise <paramref name="ReceivedAt"/>.</param>
public sealed record ReportedSale(string Store, double Units, bool InStock, string EventId, DateTimeOffset RecordedAt, DateTimeOffset ReceivedAt);
