using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Jobs;

/// <summary>Stores the jobs that pages ask for, and sends each on through the outbox. Any replica serves any job.</summary>
internal sealed class JobBook(Documents<Job> jobs, TimeProvider clock) : IDisposable
{
    public const int MostUnfinished = 16;

    /// <summary>For waiting and working together.</summary>
    public static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(5);

    private const string OfPages = "page";

    /// <summary>Makes counting and adding one step. Two replicas may still both take the last place.</summary>
    private readonly SemaphoreSlim admission = new(1);

    /// <summary>The answer to a request that starts a job.</summary>
    /// <exception cref="BadHttpRequestException">Too many are unfinished.</exception>
    public async Task<IResult> StartAsync(string product, Func<JobTicket, IMessage> request, CancellationToken cancellation)
    {
        await admission.WaitAsync(cancellation);
        try
        {
            var now = clock.GetUtcNow();
            var recent = KeyRange.Under(OfPages).Past(Key.Of(OfPages, Key.Part(now - TimeLimit)));
            var unfinished = await jobs.ScanAsync(recent, cancellation)
                .CountAsync(job => job.EndedAt is null, cancellation);
            if (unfinished >= MostUnfinished)
            {
                throw new BadHttpRequestException(
                    "Too many calculations are waiting. Try again in a moment.", StatusCodes.Status429TooManyRequests);
            }

            var ticket = new JobTicket(Key.Of(OfPages, Key.Part(now), $"{Guid.NewGuid():N}"), product, now + TimeLimit);
            await jobs.InsertAsync(ticket.Id, new(new Job(ticket), request(ticket)), cancellation);
            return Results.Accepted(value: new { ticket.Id });
        }
        finally
        {
            admission.Release();
        }
    }

    /// <summary>A job that is past its deadline is ended first.</summary>
    public async Task<Job?> FindAsync(string id, CancellationToken cancellation)
    {
        var job = await jobs.GetAsync(id, cancellation);
        if (job is not { EndedAt: null } || clock.GetUtcNow() < job.Ticket.Deadline)
            return job;
        var problem = job.Step == JobStep.Waiting
            ? "No service took it up in time. Activity shows whether planning is held up."
            : $"It took more than {TimeLimit.TotalMinutes} minutes. The supplychain command has no such limit.";
        return await EndAsync(new JobEnded(id, Result: null, problem), cancellation);
    }

    /// <summary>The first end of a job stands.</summary>
    public Task<Job?> EndAsync(JobEnded end, CancellationToken cancellation) => jobs.UpdateAsync(
        end.Id,
        job => job is { EndedAt: null }
            ? Ending(job with { EndedAt = clock.GetUtcNow(), Result = end.Result, Problem = end.Problem })
            : null,
        cancellation);

    /// <summary>An ended job, with word to the comparison that waits for it.</summary>
    public static Change<Job> Ending(Job ended) =>
        ended.PartOf is { } comparison ? new(ended, new ComparisonDue(comparison, ended)) : new(ended);

    public void Dispose() => admission.Dispose();
}
