using System.Diagnostics;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>The lower bounds alone, once the code is compiled, as stores and volume grow.</summary>
internal sealed class BoundSpeedBenchmark : IBenchmark
{
    private static readonly TimeSpan LeastTimed = TimeSpan.FromSeconds(1.5);

    public string Name => "bound-speed";

    public Task<string> RunAsync()
    {
        (string Name, Network Network)[] cases =
        [
            ("one slow store", Build.Network(new(2, 25, 0.5), (new(0, 3, 1, 20), new NegativeBinomialDemand(0.5, 1.1)))),
            ("classic-8", new ReferenceNetwork("classic-8").Network),
            ("retail-10", new ReferenceNetwork("retail-10").Network),
            ("retail-50", new ReferenceNetwork("retail-50").Network),
            ("generated, 50 stores", Build.Retail(50, seed: 1)),
            ("generated, 500 stores", Build.Retail(500, seed: 1)),
            ("generated, 50 stores, 100 times the volume", Build.Retail(50, seed: 1, volume: 100)),
            ("generated, 83 correlated stores with long tails", LongTailed()),
        ];
        return Task.FromResult(Markdown.Table(
            ["network", "milliseconds"],
            cases.Select(timed => new[] { timed.Name, $"{Fastest(timed.Network).TotalMilliseconds:0.0}" })));
    }

    private static TimeSpan Fastest(Network network)
    {
        var (fastest, all) = (TimeSpan.MaxValue, Stopwatch.StartNew());
        while (all.Elapsed < LeastTimed)
        {
            var start = Stopwatch.GetTimestamp();
            LowerBounds.Compute(network, Environment.ProcessorCount);
            var elapsed = Stopwatch.GetElapsedTime(start);
            fastest = elapsed < fastest ? elapsed : fastest;
        }
        return fastest;
    }

    private static Network LongTailed()
    {
        var stores = Enumerable.Range(0, 83).Select(i => 200.0 + 10 * i).Select(mean =>
            (new LocationTerms(1, 8, 0.05, 0.6), (DemandDistribution)new NegativeBinomialDemand(mean, 1.4 * mean)));
        return Build.Network(new(2, 400, 0.02), [.. stores]).With(correlation: 0.7);
    }
}
