using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>Stores sales from every route. Recording again, or in another order, ends in the same state.</summary>
internal sealed class SalesArchive(
    Documents<RecordedUpload> uploads,
    Documents<PeriodSales> totals,
    Documents<DaySales> days,
    Documents<StagedSales> staged)
{
    private const int WritesAtOnce = 16;

    public async Task RecordAsync(Subject product, IReadOnlyList<EventAccepted> events, CancellationToken cancellation)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = WritesAtOnce, CancellationToken = cancellation };
        var byPeriod =
            from update in events
            from seen in update.Observations
            group Reported(update, seen) by seen.Period;
        await Parallel.ForEachAsync(byPeriod, options, async (period, _) => await totals.UpdateAsync(
            product.KeyOf(PeriodCalendar.SortKey(period.Key)),
            known => new((known ?? new PeriodSales(period.Key, [])).With(period)),
            cancellation));

        var byDay =
            from sale in events
            from lines in sale.Sales.GroupBy(line => line.Date)
            group (sale.Cause.EventId, sale.Cause.ReceivedAt, lines.AsEnumerable()) by lines.Key;
        await Parallel.ForEachAsync(byDay, options, async (day, _) => await days.UpdateAsync(
            product.KeyOf(PeriodCalendar.NameOf(day.Key)),
            known => new((known ?? new DaySales(day.Key, new Dictionary<string, decimal>(), [], default)).With(day)),
            cancellation));
    }

    public Task RecordAsync(Subject product, string upload, UploadedPart part, CancellationToken cancellation) =>
        uploads.InsertAsync(product.KeyOf(upload), new(new RecordedUpload(part)), cancellation);

    /// <summary>
    /// Records the product's part of an upload and of those before it, as far as the Gateway still holds them.
    /// </summary>
    public async Task CollectAsync(Subject product, string? upload, CancellationToken cancellation)
    {
        while (upload is not null && await staged.GetAsync(Key.Of(upload, product.Id), cancellation) is { } waiting)
        {
            await RecordAsync(product, upload, waiting.Part, cancellation);
            upload = waiting.UploadBefore;
        }
    }

    public Task UndoAsync(Subject product, string upload, CancellationToken cancellation) => uploads.UpdateAsync(
        product.KeyOf(upload),
        known => known?.Undone == true ? null : new(new RecordedUpload(known?.Part, Undone: true)),
        cancellation);

    public async Task<SalesFacts> ReadAsync(Subject product, CancellationToken cancellation)
    {
        var latestFirst = product.Range().Reversed();
        List<UploadedPart> parts = [];
        // An upload's id sorts by its time, so nothing before the latest replacement has to be read.
        await foreach (var upload in uploads.ScanAsync(latestFirst, cancellation, pageSize: 20))
        {
            if (upload is not { Undone: false, Part: { } part })
                continue;
            parts.Add(part);
            if (part.Replaces)
                break;
        }
        return new SalesFacts(
            [.. parts.OrderBy(part => part.ReceivedAt)],
            await totals.RangeAsync(latestFirst, ProductLimits.ReportedPeriods, cancellation),
            await days.RangeAsync(latestFirst, ProductLimits.ReportedPeriods, cancellation));
    }

    public Task DeleteAsync(Subject product, CancellationToken cancellation) => Task.WhenAll(
        uploads.DeleteAsync(product.Range(), cancellation),
        totals.DeleteAsync(product.Range(), cancellation),
        days.DeleteAsync(product.Range(), cancellation));

    private static ReportedSale Reported(EventAccepted update, Observation seen)
    {
        var (id, receivedAt) = (update.Cause.EventId, update.Cause.ReceivedAt);
        var recordedAt = update.RecordedAt ?? receivedAt;
        return new ReportedSale(seen.Store, seen.Units, seen.InStock, id, recordedAt, receivedAt, seen.Withdrawn);
    }
}
