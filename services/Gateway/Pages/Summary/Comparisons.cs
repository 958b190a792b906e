using SupplyChain.Contracts.Jobs;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>Starts and stops the one comparison that there is at a time.</summary>
internal sealed class Comparisons(
    Documents<Comparison> comparisons, Documents<OwnLevels> ownLevels, Documents<Job> jobs, TimeProvider clock)
{
    /// <summary>Compares every product that has own levels, in place of the comparison before.</summary>
    public async Task StartAsync(CancellationToken cancellation)
    {
        await StopAsync(cancellation);
        var products = await ownLevels.ScanAsync(KeyRange.All, cancellation).CountAsync(cancellation);
        var comparison = new Comparison($"{Guid.NewGuid():N}", clock.GetUtcNow(), products);
        await comparisons.UpdateAsync(
            Comparison.Key, _ => new(comparison, new ComparisonDue(comparison.Id, Ended: null)), cancellation);
    }

    /// <summary>The products that are done keep their figures. The services drop those under way.</summary>
    public async Task StopAsync(CancellationToken cancellation)
    {
        List<string> dropped = [];
        await comparisons.UpdateAsync(
            Comparison.Key,
            known =>
            {
                dropped = [.. known?.UnderWay.Select(product => AdvanceComparison.JobIdOf(known.Id, product)) ?? []];
                return known is null ? null : new(known with { Closed = true, UnderWay = [] });
            },
            cancellation);
        if (dropped.Count > 0)
            await jobs.DeleteAsync(dropped, cancellation);
    }

    /// <summary>Removes all own levels, and their comparison.</summary>
    public async Task ForgetAsync(CancellationToken cancellation)
    {
        await StopAsync(cancellation);
        while (await ownLevels.RangeAsync(KeyRange.All, 500, cancellation) is [_, ..] page)
            await ownLevels.DeleteAsync([.. page.Select(own => Subject.Product(own.Product).KeyOf())], cancellation);
        await comparisons.DeleteAsync([Comparison.Key], cancellation);
    }
}
