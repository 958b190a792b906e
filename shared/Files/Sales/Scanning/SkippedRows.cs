using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

internal enum SkipReason
{
    NoProduct,
    NoStore,
    NoPeriod,
    Total,
    NoFigures,
    BySetting,
    ByStatus,
}

/// <summary>The rows below the header that were not read as sales, by reason.</summary>
internal sealed class SkippedRows
{
    private readonly SortedDictionary<SkipReason, (long Count, string FirstPlace)> rows = [];

    public IReadOnlyDictionary<SkipReason, (long Count, string FirstPlace)> ByReason => rows;

    /// <summary>The values of <see cref="SalesFileOptions.SkipRows"/> that some row had.</summary>
    public HashSet<(string Column, string Value)> Matched { get; } = [];

    public long Count => rows.Values.Sum(tally => tally.Count);

    public void Add(SkipReason reason, RowReader row) => rows[reason] = rows.TryGetValue(reason, out var tally) ? (tally.Count + 1, tally.FirstPlace) : (1, row.Place);
}
