using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Jobs;

/// <summary>How a page follows a job that it has started.</summary>
internal static class JobRoutes
{
    private const int ReportsAtOnce = 4;

    public static IServiceCollection AddJobs(this IServiceCollection services) => services
        .AddSingleton<JobBook>()
        .AddSingleton<JobSweeper>()
        .AddHostedService(provider => provider.GetRequiredService<JobSweeper>())
        .AddHandler<JobProgressed, RecordJobNews>(ReportsAtOnce)
        .AddHandler<JobEnded, RecordJobNews>(ReportsAtOnce)
        .AddOutbox<Job>();

    public static void MapJobs(this IEndpointRouteBuilder ui)
    {
        ui.MapGet("/job", DescribeAsync);
        ui.MapDelete("/job", StopAsync);
    }

    private static async Task<IResult> DescribeAsync(string id, JobBook book, CancellationToken cancellation) =>
        await book.FindAsync(id, cancellation) is { } job
            ? Results.Ok(new { job.Step, job.Share, Ended = job.EndedAt is not null, job.Result, job.Problem })
            : Results.Problem("That calculation is not kept any more.", statusCode: StatusCodes.Status404NotFound);

    private static async Task<IResult> StopAsync(string id, JobBook book)
    {
        // The page that asks is going away, and its request with it.
        await book.EndAsync(new JobEnded(id, Result: null, "It was stopped."), CancellationToken.None);
        return Results.NoContent();
    }
}
