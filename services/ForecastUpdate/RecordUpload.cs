using System.Collections.Concurrent;
using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Records or undoes all of an upload's sales and drivers, learns from them and coordinates its suppliers, before
/// any product is planned.
/// </summary>
internal sealed class RecordUpload(
    Documents<UploadItem> items,
    Documents<ProductDefinition> definitions,
    SalesArchive archive,
    DriverArchive drivers,
    AssortmentLearner learner,
    AssortmentRefresh refresh,
    ProductForecasts forecasts,
    Coordinator coordinator,
    SupplierRefresh suppliers,
    Version1Migration migration,
    MessageBus bus) : IHandler<UploadStaged>
{
    /// <summary>Enough for their writes to share a commit.</summary>
    private const int ProductsAtOnce = 16;

    public async Task HandleAsync(UploadStaged message, CancellationToken cancellation)
    {
        await migration.Done.WaitAsync(cancellation);
        await suppliers.HoldForAsync(() => RecordAsync(message, cancellation), cancellation);
    }

    private async Task RecordAsync(UploadStaged message, CancellationToken cancellation)
    {
        var all = await items.ScanAsync(KeyRange.Under(message.Upload), cancellation).ToListAsync(cancellation);
        var replanned = all.FindAll(item => item.ChangesPlan);
        var options = new ParallelOptions { MaxDegreeOfParallelism = ProductsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(replanned, options, (item, token) => RecordAsync(message, item, token));
        await (message.Undone
            ? drivers.UndoAsync(Subject.AllProducts, message.Upload, cancellation)
            : drivers.CollectAsync(message.Upload, cancellation));

        var learned = new Dictionary<string, Learned?>();
        foreach (var assortment in replanned.SelectMany(item => item.Assortments).Distinct())
            learned[assortment] = await learner.RelearnAsync(assortment, cancellation);

        // The sales can be read from here on, long before the last product has had its round.
        var sharing = new ConcurrentBag<string?>();
        await Parallel.ForEachAsync(replanned, options, async (item, token) =>
        {
            var product = await definitions.GetAsync(Subject.Product(item.Product).KeyOf(), token);
            var patterns = learned.GetValueOrDefault(product?.Assortment?.Id ?? "");
            if (product is { Life: not ProductLife.Deleted })
                sharing.Add(await forecasts.TryPublishAsync(product, patterns, token));
        });

        var sent = all.Where(item => !message.Undone || item.Undoing is not null).ToList();
        var coming = sent.Where(item => item.ChangesPlan).Select(item => item.Product).ToHashSet();
        foreach (var supplier in sharing.OfType<string>().Distinct())
            await coordinator.CoordinateAsync(supplier, coming, cause: null, cancellation);
        await Parallel.ForEachAsync(
            sent, options, async (item, token) => await bus.SendAsync(EventOf(message, item), token));
        // For the assortments' products that the upload does not name.
        await Task.WhenAll(learned.Keys.Select(assortment => refresh.NoteAsync(assortment, cancellation)));
        await bus.SendAsync(new UploadRecorded(message.Upload), cancellation);
    }

    private static IMessage EventOf(UploadStaged upload, UploadItem item)
    {
        var accepted = new EventAccepted(Subject.Product(item.Product), upload.Undone ? item.Undoing! : item.Cause)
        {
            IsBulk = true,
            OnlyStock = !item.ChangesPlan,
        };
        return item.Stock.Count == 0 ? accepted
            : upload.Undone ? new StockChanged(accepted) { Undone = item.Cause.EventId }
            : new StockChanged(accepted) { Counts = item.Stock };
    }

    private async ValueTask RecordAsync(UploadStaged upload, UploadItem item, CancellationToken cancellation)
    {
        var product = Subject.Product(item.Product);
        await (upload.Undone
            ? archive.UndoAsync(product, upload.Upload, cancellation)
            : archive.CollectAsync(product, upload.Upload, cancellation));
        if (upload.Undone)
            await drivers.UndoAsync(product, upload.Upload, cancellation);
        foreach (var assortment in item.Assortments)
            await learner.JoinAsync(assortment, item.Product, cancellation);
    }
}
