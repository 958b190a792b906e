using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Drivers;

/// <summary>
/// Stores drivers from every route, under a product or <see cref="Subject.AllProducts"/>. Recording again, or in another
/// order, ends in the same state.
/// </summary>
internal sealed class DriverArchive(
    Documents<RecordedDrivers> uploads, Documents<PeriodDrivers> updates, Documents<StagedDrivers> staged)
{
    private const int WritesAtOnce = 16;

    public Task RecordAsync(Subject scope, IReadOnlyList<EventAccepted> events, CancellationToken cancellation)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = WritesAtOnce, CancellationToken = cancellation };
        var byPeriod =
            from update in events
            from value in update.Drivers
            let cause = update.Cause
            group new ReportedDriver(value, cause.EventId, update.RecordedAt ?? cause.ReceivedAt, cause.ReceivedAt)
                by value.Period;
        return Parallel.ForEachAsync(byPeriod, options, async (period, token) => await updates.UpdateAsync(
            scope.KeyOf(PeriodCalendar.SortKey(period.Key)), known => new((known ?? new([])).With(period)), token));
    }

    /// <summary>Records all of an upload's drivers, as far as the Gateway still holds them.</summary>
    public Task CollectAsync(string upload, CancellationToken cancellation) => Parallel.ForEachAsync(
        staged.ScanAsync(KeyRange.Under(upload), cancellation, pageSize: WritesAtOnce),
        new ParallelOptions { MaxDegreeOfParallelism = WritesAtOnce, CancellationToken = cancellation },
        async (each, token) => await uploads.InsertAsync(
            each.Scope.KeyOf(upload, Key.Part(each.Chunk.Number)), new(new(upload, each.Chunk)), token));

    /// <summary>The mark sorts after the upload's chunks.</summary>
    public Task UndoAsync(Subject scope, string upload, CancellationToken cancellation) =>
        uploads.InsertAsync(scope.KeyOf(upload, "undone"), new(new(upload, Chunk: null)), cancellation);

    public async Task<DriverTable> ReadAsync(Subject scope, CancellationToken cancellation)
    {
        var latestFirst = scope.Range().Reversed();
        List<DriversChunk> chunks = [];
        string? undone = null;
        await foreach (var (upload, chunk) in uploads.ScanAsync(latestFirst, cancellation, pageSize: 20))
        {
            undone = chunk is null ? upload : undone;
            if (upload == undone)
                continue;
            chunks.Insert(0, chunk!);
            if (chunk is { Replaces: true, Number: 0 })
                break;
        }

        // As many may be planned as have passed.
        var periods = await updates.RangeAsync(latestFirst, 2 * ProductLimits.ReportedPeriods, cancellation);
        var product = scope == Subject.AllProducts ? null : scope.Id;
        return DriverLedger.Of(product, chunks, periods.SelectMany(period => period.Reports));
    }

    public Task DeleteAsync(Subject product, CancellationToken cancellation) => Task.WhenAll(
        uploads.DeleteAsync(product.Range(), cancellation), updates.DeleteAsync(product.Range(), cancellation));
}
