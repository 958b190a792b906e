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

    /// <summary>The least of several times, since other programs and the compiler only ever add to one.</summary>
    public static double Best<T>(int rounds, Func<T> work) => Enumerable.Range(0, rounds).Min(_ => Of(work).Seconds);
}
