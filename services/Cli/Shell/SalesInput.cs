using System.CommandLine;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Shell;

/// <summary>The sales file and the settings of a command. This is the only place that opens the paths which settings name.</summary>
/// <param name="plans">Whether the command needs lead times and costs, and heeds out-of-stock marks.</param>
internal sealed class SalesInput(bool plans = true)
{
    private readonly Option<string> inStock = new("--in-stock")
    {
        Description = "A file like the sales that says when each shelf was stocked. Empty shelves are no evidence of low demand.",
        HelpName = "FILE",
    };

    private readonly Option<string> settings = new("--settings")
    {
        Description = plans ? "Lead times and costs, and how to read the sales. `supplychain init SALES` writes a first one." : "How to read the sales, where the file leaves a doubt.",
        HelpName = "SETTINGS.json",
        Required = plans,
    };

    private readonly Argument<string[]> moreSales = new("MORE")
    {
        Description = "More files or folders of sales, which are read with the first as one history.",
        Arity = ArgumentArity.ZeroOrMore,
        DefaultValueFactory = _ => [],
    };

    public Argument<string> Sales { get; } =
        new("SALES") { Description = "Sales history: CSV, TSV, xlsx or Parquet; a .gz or .zip of those; or a folder." };

    /// <summary>Prints how a file was read. Standard error takes it, so that the answer alone can be piped.</summary>
    public static void Print(Page page, IEnumerable<ReadingNote> notes)
    {
        foreach (var note in notes)
            page.Line(note.IsWarning ? $"Warning: {note.Text}" : note.Text);
    }

    public IReadOnlyList<string> Paths(Invocation run) => [run.Get(Sales), .. run.Get(moreSales)];

    public SalesReading Read(Invocation run, SalesFileOptions options) =>
        run.WithProgress("Reading sales", progress => SalesFile.Read(Paths(run), options, progress, run.Cancellation));

    /// <summary>Adds the argument and its options to a command.</summary>
    public Command AddTo(Command command)
    {
        command.Arguments.Insert(0, Sales);
        command.Arguments.Insert(1, moreSales);
        command.Options.Insert(0, settings);
        if (plans)
            command.Options.Insert(1, inStock);
        return command;
    }

    public PlanSettings ReadSettings(Invocation run) => run.Get(settings) is { } path ? SettingsJson.ReadFile(path) : new PlanSettings();

    /// <summary>
    /// Reads the files, and prints what was understood. The settings come back with the choices under which the sales
    /// were read.
    /// </summary>
    /// <param name="today">A period that includes this day is not over. Null is today by the clock.</param>
    public (SalesReading Sales, PlanSettings Settings) Load(Invocation run, DateOnly? today = null)
    {
        var given = ReadSettings(run);
        var sales = Read(run, given.Sales with { Today = today });
        given = given with { Sales = sales.Understood.Options };
        if (plans)
            (sales, given) = WithCompanions(run, sales, given, run.Require(settings));
        Print(run.Errors, sales.Understood.Notes);
        return (sales, given);
    }

    private (SalesReading, PlanSettings) WithCompanions(Invocation run, SalesReading sales, PlanSettings given, string settingsPath)
    {
        string? BesideSettings(string? path) => path is null ? null : Path.Combine(Path.GetDirectoryName(settingsPath) ?? "", path);
        if (BesideSettings(given.TermsFile) is { } terms)
        {
            using var stream = UserFile.OpenRead(terms);
            given = TermsSheet.AddTo(given, stream, terms);
        }

        if ((run.Get(inStock) ?? BesideSettings(given.InStockFile)) is { } marks)
        {
            using var stream = UserFile.OpenRead(marks);
            sales = run.WithProgress("Reading in-stock marks", progress => InStockFile.Mark(sales, stream, marks, progress, run.Cancellation));
        }

        given = given.MatchedTo(sales.History);
        try
        {
            return (sales with { Understood = sales.Understood with { Notes = [.. sales.Understood.Notes, .. given.CheckAgainst(sales.History)] } }, given);
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(settingsPath);
        }
    }
}
