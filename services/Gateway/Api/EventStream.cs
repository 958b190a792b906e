using System.Diagnostics;
using SupplyChain.Gateway.Notifications;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Api;

/// <summary>The feed from a place on, as server-sent events. It reads from the store, so a slow client holds nothing up.</summary>
internal sealed class EventStream(Feed feed, long after) : IResult
{
    public const string ContentType = "text/event-stream";

    private const int PageSize = 100;

    /// <summary>Proxies close a connection that says nothing for long.</summary>
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var stopping = httpContext.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var end = CancellationTokenSource.CreateLinkedTokenSource(httpContext.RequestAborted, stopping);
        var response = httpContext.Response;
        (response.ContentType, response.Headers.CacheControl) = (ContentType, "no-cache");
        // Hours of polling are no part of the request's trace.
        Activity.Current = null;
        try
        {
            await FollowAsync(response, end.Token);
        }
        catch (Exception ended) when (ended is OperationCanceledException or StoreUnavailableException)
        {
            // The client comes back with Last-Event-ID.
        }
    }

    private async Task FollowAsync(HttpResponse response, CancellationToken cancellation)
    {
        // An id without data is no event, but a client that is cut off before the first one resumes from it.
        await response.WriteAsync($"id: {after}\n\n", cancellation);
        var silence = Stopwatch.StartNew();
        while (true)
        {
            var changed = feed.Changed;
            var page = await feed.AfterAsync(after, PageSize, cancellation);
            foreach (var entry in page)
                await response.WriteAsync($"id: {after = entry.Sequence}\ndata: {entry.ToJson().ToJsonString()}\n\n", cancellation);
            if (silence.Elapsed > KeepAlive)
            {
                await response.WriteAsync(":\n\n", cancellation);
                silence.Restart();
            }
            if (page.Count < PageSize)
                await changed.WaitAsync(cancellation);
        }
    }
}
