using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Cli.Commands;

internal sealed class SimulateCommand : ICommand
{
    private readonly NetworkArgument networkFile = new();

    private readonly Option<string> policyFile = new("--policy")
    {
        Description = "A JSON file with the policy, or a result that holds one.",
        HelpName = "POLICY",
        Required = true,
    };

    private readonly Option<int?> runs = new Option<int?>("--runs") { Description = "Independent runs, rounded up to a multiple of 16. More give a smaller error. [default: 64]", HelpName = "N" }.Within(1, 4096);

    private readonly Option<int?> periods = new Option<int?>("--periods") { Description = "Periods in each run, after its warm-up. [default: enough for the policy's cycles]", HelpName = "N" }.Within(1, 10_000_000);

    public Command Define() => new("simulate", "Price a policy: its cost, fill rate and stock at each location.") { networkFile, policyFile, runs, periods };

    public void Run(Invocation run) => networkFile.Use(run, network =>
    {
        var policy = PolicyJson.ReadFile(run.Require(policyFile), network);
        var options = new SimulationOptions { Seed = run.Seed, Threads = run.Threads };
        options = options with { Runs = run.Get(runs) ?? options.Runs, Periods = run.Get(periods) ?? options.Periods };
        var report = Simulator.Price(network, policy, options, run.Cancellation);
        run.Report(() => ResultJson.Write(report), page => SimulationView.Show(page, network, report));
    });
}
