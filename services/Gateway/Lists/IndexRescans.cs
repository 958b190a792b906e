using SupplyChain.Storage;

namespace SupplyChain.Gateway.Lists;

/// <summary>Has the index read the store again now and then.</summary>
internal sealed partial class IndexRescans(ProductIndex index, TimeProvider clock, ILogger<IndexRescans> log)
    : BackgroundService
{
    /// <summary>So that rescans take about a hundredth of one core.</summary>
    private const int RestPerWork = 100;

    private static readonly TimeSpan ShortestRest = TimeSpan.FromMinutes(1), LongestRest = TimeSpan.FromMinutes(30);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var rest = ShortestRest;
        while (true)
        {
            await Task.Delay(rest, stoppingToken);
            var started = clock.GetTimestamp();
            try
            {
                await index.RescanAsync(stoppingToken);
            }
            catch (StoreUnavailableException)
            {
                // The health check reports an outage.
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogFault(fault);
            }
            var earned = RestPerWork * clock.GetElapsedTime(started);
            rest = TimeSpan.FromTicks(Math.Clamp(earned.Ticks, ShortestRest.Ticks, LongestRest.Ticks));
        }
    }

    [LoggerMessage(LogLevel.Error, "The index of products could not be read again")]
    private partial void LogFault(Exception fault);
}
