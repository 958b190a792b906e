using System.CommandLine;
using System.Diagnostics;
using System.Numerics;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Cli.Commands;

internal sealed class BenchCommand : ICommand
{
    private const int Rounds = 5;
    private static readonly TimeSpan RoundLength = TimeSpan.FromSeconds(0.25);

    private readonly Option<string> networkFile = new("--network") { Description = "The network to simulate. [default: ten stores]", HelpName = "NETWORK" };

    private readonly Option<string> policyFile = new("--policy") { Description = "The policy to simulate. [default: from a short search]", HelpName = "POLICY" };

    public Command Define() => new("bench", "Measure the simulator's speed on one thread of this machine.") { networkFile, policyFile };

    public void Run(Invocation run)
    {
        if (run.Get(policyFile) is not null && run.Get(networkFile) is null)
            throw new InvalidInputException("--policy", "needs the --network that it is for.");
        var network = run.Get(networkFile) is { } networkPath ? NetworkJson.ReadFile(networkPath) : TenStores();
        var policy = run.Get(policyFile) is { } policyPath ? PolicyJson.ReadFile(policyPath, network) : QuickPolicy(run, network);
        var workload = new SimulatorWorkload(network, policy);

        // The median is moved neither by the first round, in which the code is compiled, nor by another program's burst.
        var speed = Enumerable.Range(0, Rounds).Select(_ => Measure(workload, run.Cancellation)).Order().ElementAt(Rounds / 2);
        var vectorBits = Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 0;
        run.Report(
            () => new JsonObject
            {
                ["simulator"] = new JsonObject { ["facilityPeriodsPerSecond"] = Math.Round(speed) },
                ["stores"] = network.Stores.Count,
                ["vectorBits"] = vectorBits,
            },
            page => page.Facts(
                ("Network", $"a warehouse and {Figures.Count(network.Stores.Count, "store")}"),
                ("Vectors", vectorBits > 0 ? $"{vectorBits} bits" : "switched off"),
                ("Simulator", $"{Figures.Whole((long)(speed / 1e6))} million facility-periods a second, on one thread")));
    }

    private static Policy QuickPolicy(Invocation run, Network network) =>
        Planner.Search(network, [], run.PlanOptions with { Effort = 0.05 }, inForce: null, run.Cancellation).Policy;

    private static double Measure(SimulatorWorkload workload, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var facilityPeriods = 0.0;
        while (clock.Elapsed < RoundLength)
        {
            cancellation.ThrowIfCancellationRequested();
            workload.Run();
            facilityPeriods += workload.FacilityPeriods;
        }
        return facilityPeriods / clock.Elapsed.TotalSeconds;
    }

    private static Network TenStores() => new(
        new LocationTerms(LeadTime: 3, OrderCost: 400, HoldingCost: 0.1),
        Enumerable.Range(1, 10).Select(number => new Store(
            $"S{number}",
            new LocationTerms(LeadTime: 1 + number % 2, OrderCost: 20, HoldingCost: 0.2, BackorderCost: 4),
            new PoissonDemand(5 * number))));
}
