using Microsoft.Extensions.Hosting;
using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

[StoredIn("forecast-update.migrations")]
internal sealed record CompletedMigration(DateTimeOffset Time);

/// <summary>
/// Copies the sales that format version 1 kept in the products' definitions, and stores each product's forecast. It
/// deletes nothing and starts no round, and it can be cut short and run again, on several replicas at once.
/// </summary>
internal sealed class Version1Migration(
    Documents<CompletedMigration> completed,
    Documents<ProductDefinition> definitions,
    SalesArchive archive,
    AssortmentLearner learner,
    ProductForecasts forecasts,
    StoreRetry retry,
    TimeProvider clock) : BackgroundService
{
    /// <summary>It sorts before the id of every later upload.</summary>
    private const string Upload = "0";
    private const string Name = "version-1";

    private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Rounds and uploads wait for this.</summary>
    public Task Done => done.Task;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await retry.RunAsync("the migration", () => MigrateAsync(stoppingToken), stoppingToken);
        done.SetResult();
    }

    private async Task MigrateAsync(CancellationToken cancellation)
    {
        if (await completed.GetAsync(Name, cancellation) is not null)
            return;
        await foreach (var product in ProductsAsync(cancellation))
            await CopyAsync(product, cancellation);

        var learned = new Dictionary<string, Learned?>();
        await foreach (var product in ProductsAsync(cancellation))
        {
            if (product.Assortment?.Id is { } id && !learned.ContainsKey(id))
                learned[id] = await learner.RelearnAsync(id, cancellation);
            await forecasts.TryPublishAsync(product, learned.GetValueOrDefault(product.Assortment?.Id ?? ""), cancellation);
        }
        await completed.InsertAsync(Name, new(new CompletedMigration(clock.GetUtcNow())), cancellation);
    }

    private IAsyncEnumerable<ProductDefinition> ProductsAsync(CancellationToken cancellation) =>
        definitions.ScanAsync(KeyRange.All, cancellation, pageSize: 20)
            .Where(product => product.Life != ProductLife.Deleted);

    private async Task CopyAsync(ProductDefinition product, CancellationToken cancellation)
    {
        if (product is not { Upload: { } sales, Assortment: { } assortment })
            return;
        var part = new UploadedPart(
            product.StatedAt, Replaces: true, new(sales.Periods, sales.PeriodsPerYear, sales.Stores));
        await archive.RecordAsync(Subject.Product(product.Id), Upload, part, cancellation);
        await learner.JoinAsync(assortment.Id, product.Id, cancellation);
    }
}
