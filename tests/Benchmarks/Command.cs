using System.Diagnostics;
using System.Text.Json.Nodes;

namespace SupplyChain.Benchmarks;

/// <summary>Runs a program that prints one JSON document, in a process of its own, as a user would.</summary>
internal static class Command
{
    public static Task<Outcome> SupplychainAsync(params string[] arguments) => RunAsync(Supplychain(arguments));

    public static ProcessStartInfo Supplychain(params string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "supplychain.dll"), .. arguments, "--json"]);

    /// <summary>The independent C++ simulator in the <c>shared</c> folder beside the checkout.</summary>
    public static async Task<JsonNode> BaselineAsync(params string[] arguments) =>
        (await RunAsync(new ProcessStartInfo("python3", [Repository.PathOf("../shared/reference/baseline.py"), .. arguments]))).Json;

    public static async Task<Outcome> RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors, exit) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), process.WaitForExitAsync());
        var peakBytes = 0L;
        while (await Task.WhenAny(exit, Task.Delay(50)) != exit)
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        return process.ExitCode == 0
            ? new Outcome(JsonNode.Parse(await output)!, clock.Elapsed.TotalSeconds, peakBytes / 1e6)
            : throw new InvalidOperationException($"{string.Join(' ', start.ArgumentList)} failed: {await errors}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    internal sealed record Outcome(JsonNode Json, double Seconds, double PeakMegabytes);
}
