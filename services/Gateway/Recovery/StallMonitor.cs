using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Recovery;

/// <summary>Keeps a recent <see cref="StallReport"/>, so that pages and metrics can ask as often as they like.</summary>
internal sealed partial class StallMonitor(
    Stalls stalls, WorkQueues queues, BrokerHealth broker, TimeProvider clock,
    ILogger<StallMonitor> log) : BackgroundService
{
    private const int MostListed = 100;

    private readonly TaskCompletionSource looked = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Dictionary<Subject, Stall> stalled = [];

    /// <summary>Null until the first look has ended.</summary>
    public StallReport? Latest { get; private set; }

    /// <summary>Null if it is not stalled.</summary>
    public Stall? StallOf(Subject subject) => stalled.GetValueOrDefault(subject);

    public async Task<StallReport> ReportAsync(CancellationToken cancellation)
    {
        await looked.Task.WaitAsync(cancellation);
        return Latest!;
    }

    internal async Task LookAsync(CancellationToken cancellation)
    {
        IReadOnlyList<QueueState> counts = [];
        var problems = await Task.WhenAll(
            ProblemOfAsync(async () => stalled = await FindAsync(cancellation), cancellation),
            ProblemOfAsync(async () => counts = await queues.CountAsync(cancellation), cancellation),
            ProblemOfAsync(() => broker.CheckAsync(cancellation), cancellation));

        var all = stalled.Values;
        var products = all.Count(stall => stall.Subject.Kind == SubjectKind.Product);
        var oldest = all.OrderBy(stall => stall.Since).Take(MostListed);
        List<string> found = [.. problems.OfType<string>().Distinct()];
        foreach (var problem in found.Except(Latest?.Problems ?? []))
            LogProblem(problem);
        Latest = new StallReport(clock.GetUtcNow(), products, all.Count - products, [.. oldest], counts, found);
        looked.TrySetResult();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => stalls.WatchAsync(LookAsync, stoppingToken);

    private ValueTask<Dictionary<Subject, Stall>> FindAsync(CancellationToken cancellation) =>
        stalls.FindAsync(cancellation).ToDictionaryAsync(stall => stall.Subject, cancellationToken: cancellation);

    private async Task<string?> ProblemOfAsync(Func<Task> check, CancellationToken cancellation)
    {
        try
        {
            await check();
            return null;
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            if (failure is BrokerUnavailableException)
                return failure.Message;
            if (failure is StoreUnavailableException)
                return "The store is unavailable.";
            LogFault(failure);
            return "The search for stalls met an internal error, which is in the Gateway's log.";
        }
    }

    [LoggerMessage(LogLevel.Warning, "Planning is held up. {Problem}")]
    private partial void LogProblem(string problem);

    [LoggerMessage(LogLevel.Error, "The search for stalls failed")]
    private partial void LogFault(Exception fault);
}
