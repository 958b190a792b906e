using System.CommandLine;
using System.Diagnostics;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Commands;

internal sealed class OptimizeCommand : ICommand
{
    private readonly NetworkArgument networkFile = new();
    private readonly SearchOptions search = new();

    private readonly Option<string> from = new("--from")
    {
        Description = "The policy in force, or an earlier result. The search starts from it, which is faster, and it is priced beside the new one.",
        HelpName = "POLICY",
    };

    public Command Define() => new("optimize", "Find the best policy for one network, and how little any other could still save.")
    {
        networkFile, from, search.Rationing, search.Effort,
    };

    public void Run(Invocation run) => networkFile.Use(run, network =>
    {
        var inForce = run.Get(from) is { } path ? PolicyJson.ReadFile(path, network) : null;
        var clock = Stopwatch.StartNew();
        var result = run.WithProgress(
            "Searching",
            progress => Planner.Optimize(network, search.Read(run) with { Progress = progress }, inForce, run.Cancellation));
        var seconds = clock.Elapsed.TotalSeconds;
        run.Report(() => ResultJson.Write(result, seconds), page =>
        {
            PolicyView.Show(page, network, result);
            page.Line();
            PolicyView.Explain(page);
        });
    });
}
