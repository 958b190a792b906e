using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Assortments;

/// <summary>A product's sales have changed since its assortment was last learned from.</summary>
[StoredIn("forecast-update.assortment-changes")]
internal sealed record AssortmentChange(string Key, string Assortment, DateTimeOffset Time);

/// <summary>
/// Once sales have stopped changing, learns from their assortment again and replans the products that were forecast on
/// anything else. So the forecasts come to the same whatever the order in which the sales arrived.
/// </summary>
internal sealed partial class AssortmentRefresh(
    Documents<AssortmentChange> changes,
    Documents<RoundState> rounds,
    AssortmentLearner learner,
    Backlog backlog,
    BulkWork bulk,
    TimeProvider clock,
    ILogger<AssortmentRefresh> log) : BackgroundService
{
    /// <summary>So that learning takes a tenth of the time at most.</summary>
    private const int RestPerWork = 9;

    private static readonly TimeSpan Lull = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    public Task NoteAsync(string assortment, CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var key = Key.Of(Key.Part(now), Guid.NewGuid().ToString());
        return changes.InsertAsync(key, new(new AssortmentChange(key, assortment, now)), cancellation);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            var started = clock.GetTimestamp();
            try
            {
                await LookAsync(stoppingToken);
            }
            catch (StoreUnavailableException)
            {
                // An outage is logged by the handlers that it holds up.
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogFault(failure);
            }
            await Task.Delay((Lull / 2) + (RestPerWork * clock.GetElapsedTime(started)), stoppingToken);
        }
    }

    private async Task LookAsync(CancellationToken cancellation)
    {
        // The rounds that are in the backlog would be planned a second time.
        if (await bulk.IsUnderWayAsync(cancellation))
            return;
        var all = await changes.ScanAsync(KeyRange.All, cancellation).ToListAsync(cancellation);
        var now = clock.GetUtcNow();
        foreach (var assortment in all.GroupBy(change => change.Assortment))
        {
            if (now - assortment.Last().Time < Lull && now - assortment.First().Time < LongestWait)
                continue;
            if (await learner.RelearnAsync(assortment.Key, cancellation) is { } learned)
                await ReplanAsync(assortment.Key, learned.Hash(), cancellation);
            await changes.DeleteAsync([.. assortment.Select(change => change.Key)], cancellation);
        }
    }

    private async Task ReplanAsync(string assortment, string learned, CancellationToken cancellation)
    {
        var live = learner.ProductsAsync(assortment, cancellation).Where(definition => definition.Life == ProductLife.Live);
        await foreach (var product in live.Select(definition => Subject.Product(definition.Id)))
        {
            if ((await rounds.GetAsync(product.KeyOf(), cancellation))?.Basis?.Learned == learned)
                continue;
            var cause = new Cause(
                $"assortment-{learned[..8]}", clock.GetUtcNow(), ActivityTraceId.CreateRandom().ToHexString());
            await backlog.AddAsync(new EventAccepted(product, cause), cancellation);
        }
    }

    [LoggerMessage(LogLevel.Error, "An assortment could not be learned from")]
    private partial void LogFault(Exception fault);
}
