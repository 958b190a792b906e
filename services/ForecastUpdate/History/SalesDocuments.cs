using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>
/// What updates have reported for one product in one period. A document a period keeps each of them small.
/// </summary>
[StoredIn("forecast-update.sales")]
internal sealed record PeriodSales(string Period, IReadOnlyList<ReportedSale> Stores)
{
    /// <summary>Keeps each store's latest report, so the result is the same in any order and with any repeats.</summary>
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
internal sealed record ReportedSale(
    string Store,
    double Units,
    bool InStock,
    string EventId,
    DateTimeOffset RecordedAt,
    DateTimeOffset ReceivedAt,
    bool Withdrawn = false);

/// <summary>One product's single sales on one day, summed by store.</summary>
/// <param name="Units">Decimal, so that the sum does not depend on the order.</param>
/// <param name="Events">A short hash of each event that is in the sums.</param>
/// <param name="ReceivedAt">When the last of those came.</param>
[StoredIn("forecast-update.single-sales")]
internal sealed record DaySales(
    DateOnly Date, IReadOnlyDictionary<string, decimal> Units, IReadOnlyList<string> Events, DateTimeOffset ReceivedAt)
{
    private const int HashLength = 16;

    /// <summary>Adds each event's lines, unless they are there already.</summary>
    public DaySales With(IEnumerable<(string EventId, DateTimeOffset ReceivedAt, IEnumerable<SingleSale> Lines)> events)
    {
        var (units, counted, latest) = (Units.ToDictionary(), Events.ToHashSet(), ReceivedAt);
        foreach (var sale in events.Where(sale => counted.Add(Fingerprint.Of(sale.EventId)[..HashLength])))
        {
            latest = sale.ReceivedAt > latest ? sale.ReceivedAt : latest;
            foreach (var line in sale.Lines)
                units[line.Store] = units.GetValueOrDefault(line.Store) + (decimal)line.Units;
        }
        return new DaySales(Date, units, [.. counted], latest);
    }
}

/// <summary>
/// One product's part of one upload. An undoing that comes first leaves no part, and keeps a later one out.
/// </summary>
[StoredIn("forecast-update.uploads")]
internal sealed record RecordedUpload(UploadedPart? Part, bool Undone = false);
