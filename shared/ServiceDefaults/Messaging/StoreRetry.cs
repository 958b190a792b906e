using Microsoft.Extensions.Logging;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>Repeats idempotent work for as long as the store is down, so that an outage delays it and loses nothing.</summary>
public sealed partial class StoreRetry(ILogger<StoreRetry> log)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <param name="queue">Where the work came from, for the log.</param>
    public async Task RunAsync(string queue, Func<Task> work, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await work();
                return;
            }
            catch (StoreUnavailableException outage)
            {
                if (attempt == 1)
                    LogWaiting(queue, outage.Message);
            }
            await Task.Delay(Pause, cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A message from {Queue} is waiting. {Cause}")]
    private partial void LogWaiting(string queue, string cause);
}
