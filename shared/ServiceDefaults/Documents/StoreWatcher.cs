using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Looks for work in the store: at once when this replica has added some, and regularly for the others'.</summary>
public abstract partial class StoreWatcher(TimeSpan interval, TimeProvider clock, ILogger log) : BackgroundService
{
    private readonly Channel<bool> nudges =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    protected TimeProvider Clock { get; } = clock;

    public void Nudge() => nudges.Writer.TryWrite(true);

    protected abstract Task LookAsync(CancellationToken cancellation);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var poll = Clock.CreateTimer(_ => Nudge(), null, TimeSpan.Zero, interval);
        await foreach (var _ in nudges.Reader.ReadAllAsync(stoppingToken))
        {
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
                LogFault(failure, GetType().Name);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "{Watcher} could not do its work")]
    private partial void LogFault(Exception fault, string watcher);
}
