using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Sales;

namespace SupplyChain.Cli.Commands;

internal sealed class TidyCommand : ICommand
{
    private readonly SalesInput input = new(SalesUse.Read);

    private readonly Option<string> output = new("--out")
    {
        Description = "Save the table for a spreadsheet, as .csv or .xlsx, in place of printing it.",
        HelpName = "FILE",
    };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    public Command Define() =>
        input.AddTo(
            new("tidy", "Show how a sales file is read, as CSV: product, store, period, units.") { output, headings });

    public void Run(Invocation run)
    {
        var path = run.Get(output);
        if (path is not null)
            OutputFile.Check(run, output, path, ".csv", ".xlsx");

        var sales = input.Load(run).Sales.Recorded;
        if (path is not null)
        {
            OutputFile.Save(run, path, TidySales.Sheet(sales), run.Get(headings));
            return;
        }

        if (TidySales.HasFormulaIds(sales))
            run.Errors.Line("Warning: Ids are printed as typed, and a spreadsheet would run some as formulas. For a spreadsheet, use --out FILE.");
        TidySales.Write(sales, run.Output.Writer, run.Output.IsTerminal ? Page.Inert : null, run.Cancellation);
    }
}
