using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Jobs;

/// <summary>Keeps what the services report of a job. A late or repeated report changes nothing.</summary>
internal sealed class RecordJobNews(Documents<Job> jobs, JobBook book) : IHandler<JobProgressed>, IHandler<JobEnded>
{
    public Task HandleAsync(JobProgressed message, CancellationToken cancellation) => jobs.UpdateAsync(
        message.Id,
        job => job is { EndedAt: null } && (message.Step, message.Share).CompareTo((job.Step, job.Share)) > 0
            ? new(job with { Step = message.Step, Share = message.Share })
            : null,
        cancellation);

    public Task HandleAsync(JobEnded message, CancellationToken cancellation) => book.EndAsync(message, cancellation);
}
