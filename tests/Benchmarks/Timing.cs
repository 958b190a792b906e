using System.Diagnostics;

namespace SupplyChain.Benchmarks;

internal static class Timing
{
    public static (T Result, double Seconds) Of<T>(Func<T> work)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var result = work();
        return (result, clock.Elapsed.TotalSeconds);
    }

    /// <summary>The seconds of all threads together, which other programs change less than they do the clock's.</summary>
    public static (T Result, double Seconds) OnProcessor<T>(Func<T> work)
    {
        var before = Environment.CpuUsage.TotalTime;
        var result = work();
        return (result, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }

    /// <summary>
    /// The least time of each of two jobs, since other programs and the compiler only ever add to one.
    /// They take at least three turns each, so that a slow spell of the machine falls on both.
    /// </summary>
    public static (double First, double Second) BestInTurns<T>(TimeSpan atLeast, Func<T> first, Func<T> second)
    {
        var (clock, best) = (Stopwatch.StartNew(), (First: double.MaxValue, Second: double.MaxValue));
        for (var turn = 0; turn < 3 || clock.Elapsed < atLeast; turn++)
            best = (Math.Min(best.First, Of(first).Seconds), Math.Min(best.Second, Of(second).Seconds));
        return best;
    }
}
