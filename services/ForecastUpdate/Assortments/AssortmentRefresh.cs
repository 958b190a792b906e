using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Assortments;

/// <summary>A product's sales have changed since its assortment was last learned from.</summary>
/// <param name="Product">Null for a change in any number of them.</param>
[StoredIn("forecast-update.assortment-changes")]
internal sealed record AssortmentChange(string Key, string Assortment, DateTimeOffset Time, string? Product = null);

/// <summary>
/// Once sales have stopped changing, learns from their assortment again and replans the products that were forecast on
/// anything else. So the forecasts come to the same whatever the order in which the sales arrived.
/// </summary>
/// <remarks>
/// A few products' changes move the patterns only a little. Products in a supplier's rhythm take that up with their next
/// round, since replanning them would search anew for each, and reopen the supplier's whole order.
/// </remarks>
internal sealed partial class AssortmentRefresh(
    Documents<AssortmentChange> changes,
    Documents<RoundState> rounds,
    AssortmentLearner learner,
    SupplierMembers suppliers,
    Backlog backlog,
    BulkWork bulk,
    TimeProvider clock,
    ILogger<AssortmentRefresh> log) : BackgroundService
{
    /// <summary>So that learning takes a tenth of the time at most.</summary>
    private const int RestPerWork = 9;

    /// <summary>Changes in up to this share of an assortment's products are few.</summary>
    private const double FewChanges = 0.1;

    private static readonly TimeSpan Lull = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    public Task NoteAsync(string assortment, CancellationToken cancellation, string? product = null)
    {
        var now = clock.GetUtcNow();
        var key = Key.Of(Key.Part(now), Guid.NewGuid().ToString());
        return changes.InsertAsync(key, new(new AssortmentChange(key, assortment, now, product)), cancellation);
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
                await ReplanAsync(assortment, learned, cancellation);
            await changes.DeleteAsync([.. assortment.Select(change => change.Key)], cancellation);
        }
    }

    private async Task ReplanAsync(
        IGrouping<string, AssortmentChange> assortment, Learned found, CancellationToken cancellation)
    {
        var live = await learner.ProductsAsync(assortment.Key, cancellation)
            .Where(definition => definition.Life == ProductLife.Live)
            .Select(definition => Subject.Product(definition.Id))
            .ToListAsync(cancellation);
        var changed = assortment.Select(change => change.Product).ToHashSet();
        var areFew = !changed.Contains(null) && changed.Count <= FewChanges * live.Count;
        var (learned, coarsely) = (found.Hash(), found.CoarseHash());
        foreach (var product in live)
        {
            var basis = (await rounds.GetAsync(product.KeyOf(), cancellation))?.Basis;
            if (basis?.Learned == learned)
                continue;
            var isSlight = areFew && basis?.CoarselyLearned == coarsely && !changed.Contains(product.Id);
            if (isSlight && await suppliers.RhythmOfAsync(product.Id, cancellation) is not null)
                continue;
            var cause = new Cause(
                $"assortment-{learned[..8]}", clock.GetUtcNow(), ActivityTraceId.CreateRandom().ToHexString());
            await backlog.AddAsync(new EventAccepted(product, cause), cancellation);
        }
    }

    [LoggerMessage(LogLevel.Error, "An assortment could not be learned from")]
    private partial void LogFault(Exception fault);
}
