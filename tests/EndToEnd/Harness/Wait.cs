using System.Diagnostics;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>Waits for a condition. The limit only ends a wait that would never end, so it is far above what a busy machine needs.</summary>
public static class Wait
{
    public static TimeSpan Limit { get; } = TimeSpan.FromMinutes(3);

    public static Task UntilAsync(string what, Func<Task<bool>> condition, TimeSpan? pause = null) =>
        ForAsync(what, async () => await condition() ? what : null, pause);

    /// <summary>The first answer that is not null.</summary>
    public static async Task<T> ForAsync<T>(string what, Func<Task<T?>> look, TimeSpan? pause = null)
        where T : class
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Limit; await Task.Delay(pause ?? TimeSpan.FromMilliseconds(100)))
        {
            if (await look() is { } found)
                return found;
        }
        throw new TimeoutException($"Waited {Limit.TotalSeconds} s for {what}.");
    }
}
