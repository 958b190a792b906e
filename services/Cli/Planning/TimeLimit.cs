using System.Diagnostics;

namespace SupplyChain.Cli.Planning;

/// <summary>The time that a search may take, from now. Its progress is the share of the work or of the time, whichever is further.</summary>
/// <param name="limit">Null for no limit.</param>
internal sealed class TimeLimit(TimeSpan? limit, IProgress<double> shown) : IProgress<double>, IDisposable
{
    private readonly CancellationTokenSource timeUp = new(limit ?? Timeout.InfiniteTimeSpan);
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public CancellationToken TimeUp => timeUp.Token;

    public void Report(double value) => shown.Report(Math.Min(1, Math.Max(value, clock.Elapsed / limit ?? 0)));

    public void Dispose() => timeUp.Dispose();
}
