using System.Runtime.CompilerServices;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>A product or a season with an event that has waited too long for its notification.</summary>
/// <param name="Since">When its oldest event began to wait.</param>
public sealed record Stall(Subject Subject, DateTimeOffset Since);

/// <summary>Finds stalls by the events that wait, so it does not matter where or how their round was lost.</summary>
public sealed class Stalls(Documents<WaitingEvent> waiting, PlatformSettings settings, TimeProvider clock)
{
    private const int PageSize = 100;

    /// <summary>So that looking through a long backlog takes a tenth of the time at most.</summary>
    private const int RestPerWork = 9;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(10);

    /// <summary>How long an event may wait.</summary>
    public TimeSpan Patience { get; } = TimeSpan.FromSeconds(settings.StalledAfterSeconds);

    /// <summary>Its work grows with the subjects that have events waiting, not with all subjects or all events.</summary>
    public async IAsyncEnumerable<Stall> FindAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        var (range, overdue) = (KeyRange.All, clock.GetUtcNow() - Patience);
        while (await waiting.RangeAsync(range, PageSize, cancellation) is [.., var last] page)
        {
            foreach (var oldest in page.DistinctBy(each => each.Event.Subject).Where(each => each.Since < overdue))
                yield return new Stall(oldest.Event.Subject, oldest.Since);
            range = range.Past(last.Event.Subject.Range().Before);
        }
    }

    /// <summary>Repeats a look at the stalls, often enough to notice one soon, until it is cancelled.</summary>
    public async Task WatchAsync(Func<CancellationToken, Task> look, CancellationToken cancellation)
    {
        var pause = Patience / 2 < LongestPause ? Patience / 2 : LongestPause;
        while (true)
        {
            var started = clock.GetTimestamp();
            await look(cancellation);
            var rest = RestPerWork * clock.GetElapsedTime(started);
            await Task.Delay(
                TimeSpan.FromTicks(Math.Clamp(rest.Ticks, pause.Ticks, RestPerWork * pause.Ticks)), cancellation);
        }
    }
}
