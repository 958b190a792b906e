using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Bounds;

namespace SupplyChain.Cli.Commands;

internal sealed class BoundCommand : ICommand
{
    private readonly NetworkArgument networkFile = new();

    public Command Define() => new("bound", "Prove a cost that no policy for a network can go below.") { networkFile };

    public void Run(Invocation run) => networkFile.Use(run, network =>
    {
        var bound = LowerBounds.Compute(network, run.Threads, run.Cancellation);
        run.Report(() => ResultJson.Write(bound), page => Show(page, bound));
    });

    private static void Show(Page page, BoundResult bound)
    {
        if (bound.LowerBound is null)
        {
            page.Line($"No lower bound is valid for this network. {bound.NoBoundReason}");
            return;
        }
        page.Table(["method", "lower bound"], bound.Bounds.Select(named => new[] { named.Key, Figures.Amount(named.Value) }));
        page.Line($"No policy of any kind can cost less than {Figures.Amount(bound.LowerBound)} a period.");
    }
}
