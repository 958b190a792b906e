using System.Threading.RateLimiting;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages;

/// <summary>Runs what a page waits for, such as a what-if, a few at a time and within a time limit, so that events are still taken in.</summary>
internal sealed class PageWork : IDisposable
{
    private const int AtOnce = 2, Waiting = 16;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(2);

    private readonly ConcurrencyLimiter limiter = new(new ConcurrencyLimiterOptions { PermitLimit = AtOnce, QueueLimit = Waiting });

    /// <param name="cancellation">The request's, so that leaving the page ends the work.</param>
    public async Task<T> RunAsync<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        using var lease = await limiter.AcquireAsync(cancellationToken: cancellation);
        if (!lease.IsAcquired)
            throw new BadHttpRequestException("Too many calculations are waiting. Try again in a moment.", StatusCodes.Status429TooManyRequests);

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(TimeLimit);
        try
        {
            return await Task.Factory.StartNew(() => work(limit.Token), limit.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (Exception) when (limit.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            throw new InvalidInputException("", $"This takes more than the {TimeLimit.TotalMinutes} minutes that a page may wait. The supplychain command has no such limit.");
        }
    }

    public void Dispose() => limiter.Dispose();
}
