using System.Diagnostics;
using System.Text.Json.Nodes;

namespace SupplyChain.Benchmarks;

/// <summary>The whole <c>plan</c> command as a user runs it, from the start of its process, on each data set that is at hand.</summary>
internal sealed class PlanBenchmark : IBenchmark
{
    private static readonly (string Name, string Folder)[] DataSets =
    [
        ("the example", "examples"), ("VN2", "../shared/data/vn2"), ("orange juice", "../shared/data/orange-juice"),
    ];

    public string Name => "plan";

    public async Task<string> RunAsync()
    {
        await RunDotnet("build", "services/Cli", "--configuration", "Release");
        List<string[]> rows = [];
        foreach (var (name, folder) in DataSets.Where(set => Directory.Exists(Repository.PathOf(set.Folder))))
        {
            var clock = Stopwatch.StartNew();
            var (output, peakBytes) = await RunDotnet(
                "services/Cli/bin/Release/net10.0/supplychain.dll", "plan", $"{folder}/sales.csv", "--settings", $"{folder}/settings.json", "--json");
            var seconds = clock.Elapsed.TotalSeconds;
            var plan = JsonNode.Parse(output)!;
            var products = plan["products"]!.AsArray();
            rows.Add(
            [
                name, $"{products.Count:N0}", $"{products.Sum(product => product!["policy"]!["stores"]!.AsArray().Count):N0}", $"{plan["skipped"]!.AsArray().Count:N0}",
                $"{(double)plan["total"]!["saving"]!:0.0%}", $"{(double?)plan["total"]!["gap"]:0.0%}", $"{seconds:0.0}", $"{peakBytes >> 20:N0}",
            ]);
        }
        return Markdown.Table(["sales", "products", "store-products", "skipped", "saving", "gap", "seconds", "peak MB"], rows);
    }

    private static async Task<(string Output, long PeakBytes)> RunDotnet(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();
        var peakBytes = 0L;
        try
        {
            // The system keeps the peak only while the process lives.
            for (; !process.WaitForExit(20); process.Refresh())
                peakBytes = Math.Max(peakBytes, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            // It ended between the two calls, so the last reading stands.
        }
        return process.ExitCode == 0 ? (await output, peakBytes) : throw new InvalidOperationException($"dotnet {arguments[0]} failed: {await output}");
    }
}
