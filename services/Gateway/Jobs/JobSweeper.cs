using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Jobs;

/// <summary>Ends the jobs that are past their deadline, and removes those that ended a while ago.</summary>
internal sealed class JobSweeper(
    Documents<Job> jobs, JobBook book, StoreRetry retry, TimeProvider clock) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1), KeptFor = TimeSpan.FromMinutes(10);

    internal async Task SweepAsync(CancellationToken cancellation)
    {
        await foreach (var job in jobs.ScanAsync(KeyRange.All, cancellation, pageSize: 100))
        {
            if (job.EndedAt is null)
                await book.FindAsync(job.Ticket.Id, cancellation);
            else if (job.EndedAt < clock.GetUtcNow() - KeptFor)
                await jobs.DeleteAsync([job.Ticket.Id], cancellation);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        while (await timer.WaitForNextTickAsync(stoppingToken))
            await retry.RunAsync("the sweep of jobs", () => SweepAsync(stoppingToken), stoppingToken);
    }
}
