using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Drivers;

/// <summary>Records drivers that hold for all products, and learns from them before the first product is planned.</summary>
internal sealed class RecordSharedDrivers(
    DriverArchive archive,
    Documents<ProductDefinition> definitions,
    AssortmentLearner learner,
    AssortmentRefresh refresh,
    Backlog backlog) : IHandler<SharedDriversAccepted>
{
    public async Task HandleAsync(SharedDriversAccepted message, CancellationToken cancellation)
    {
        var (cause, values, recordedAt) = message;
        var update = new EventAccepted(Subject.AllProducts, cause) { Drivers = values, RecordedAt = recordedAt };
        await archive.RecordAsync(Subject.AllProducts, [update], cancellation);

        var products = await definitions.ScanAsync(KeyRange.All, cancellation, pageSize: 20)
            .Where(product => product is { Life: ProductLife.Live, Assortment: not null })
            .ToLookupAsync(product => product.Assortment!.Id, product => Subject.Product(product.Id), null, cancellation);
        foreach (var assortment in products)
        {
            await learner.RelearnAsync(assortment.Key, cancellation);
            foreach (var product in assortment)
                await backlog.AddAsync(new EventAccepted(product, cause), cancellation);

            // For the products that have joined it since they were listed.
            await refresh.NoteAsync(assortment.Key, cancellation);
        }
    }
}
