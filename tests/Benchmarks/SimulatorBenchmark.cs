using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>The simulator against the C++ baseline, against itself on two threads, and against itself without vector instructions.</summary>
internal sealed class SimulatorBenchmark : IBenchmark
{
    private const int Rounds = 5;

    public string Name => "simulator";

    public async Task<string> RunAsync()
    {
        var rows = new List<string[]>();
        foreach (var reference in new[] { "classic-8", "retail-10", "retail-50" }.Select(name => new ReferenceNetwork(name)))
        {
            // Other programs on the host change the speed from second to second, so the two take turns and the middle round counts.
            var rounds = new List<(double Baseline, double Ours)>();
            for (var round = 0; round < Rounds; round++)
            {
                var theirs = await Command.BaselineAsync("speed", reference.NetworkFile, reference.KnownFile);
                rounds.Add(((double)theirs["facilityPeriodsPerSecond"]!, await SpeedAsync(reference, vectors: true)));
            }
            var (baseline, ours) = rounds.OrderBy(round => round.Ours / round.Baseline).ElementAt(Rounds / 2);
            var scalar = await SpeedAsync(reference, vectors: false);
            rows.Add([reference.Name, $"{baseline / 1e6:N0}", $"{ours / 1e6:N0}", $"**{ours / baseline:0.00}**", $"**{TwoThreadsOverOne(reference):0.00}**", $"{scalar / 1e6:N0}"]);
        }
        return Markdown.Table(["network", "C++", "ours", "ours / C++", "two threads / one", "ours, vectors off"], rows);
    }

    private static async Task<double> SpeedAsync(ReferenceNetwork reference, bool vectors)
    {
        var start = Command.Supplychain("bench", "--network", reference.NetworkFile, "--policy", reference.KnownFile);
        start.Environment["DOTNET_EnableHWIntrinsic"] = vectors ? "1" : "0";
        return (double)(await Command.RunAsync(start)).Json["simulator"]!["facilityPeriodsPerSecond"]!;
    }

    private static double TwoThreadsOverOne(ReferenceNetwork reference)
    {
        SimulationReport Price(int threads) => Simulator.Price(reference.Network, reference.BestPolicy, new SimulationOptions { Threads = threads });
        var (one, two) = Timing.BestInTurns(TimeSpan.FromSeconds(20), () => Price(1), () => Price(2));
        return one / two;
    }
}
