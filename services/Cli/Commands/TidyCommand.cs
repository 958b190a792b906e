using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Sales;

namespace SupplyChain.Cli.Commands;

internal sealed class TidyCommand : ICommand
{
    private readonly SalesInput input = new(plans: false);

    public Command Define() => input.AddTo(new("tidy", "Show how a sales file is read, as CSV: product, store, period, units."));

    public void Run(Invocation run)
    {
        var (sales, _) = input.Load(run);
        TidyCsv.Write(sales.Recorded, run.Output.Writer, run.Output.IsTerminal ? Page.Inert : id => id, run.Cancellation);
    }
}
