using System.Diagnostics;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.Benchmarks.Services;

/// <summary>Whether memory grows with the number of products. All five services are in the one process that is measured.</summary>
internal sealed class PlatformMemoryBenchmark : IBenchmark
{
    private const int Waves = 5, ProductsPerWave = 1_000;

    public string Name => "platform-memory";

    public async Task<string> RunAsync()
    {
        using var platform = new EmbeddedPlatform();
        await platform.StartAsync();
        using var listener = new Listener(platform.Api);
        using var process = Process.GetProcessById(platform.Server.Process.Id);
        var rows = new List<string[]>();
        for (var planned = 0; planned < Waves * ProductsPerWave; planned += ProductsPerWave)
        {
            var clock = Stopwatch.StartNew();
            await listener.DefineAsync(
                [.. Enumerable.Range(planned, ProductsPerWave).Select(number => $"product-{number}")],
                index => Samples.Network(0.5 + (planned + index) / (double)(Waves * ProductsPerWave)));
            process.Refresh();
            rows.Add(
            [
                $"{planned + ProductsPerWave:N0}",
                $"{process.WorkingSet64 / 1e6:F0}",
                $"{process.PeakWorkingSet64 / 1e6:F0}",
                $"{ProductsPerWave / clock.Elapsed.TotalSeconds:F0}",
            ]);
        }
        return Markdown.Table(["Products planned", "Memory, MB", "Peak so far, MB", "Products a second"], rows)
            + $"\n\n`supplychain serve`, given {ProductsPerWave:N0} products at a time. Each has one store and a demand of its own.";
    }
}
