using System.CommandLine;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;

namespace SupplyChain.Cli.Shell;

/// <summary>What a command does with the sales. Each needs more than the one before.</summary>
internal enum SalesUse
{
    Read,

    /// <summary>Heeds in-stock marks, drivers, launches, ends and adjustments.</summary>
    Forecast,

    /// <summary>Needs lead times and costs too.</summary>
    Plan,

    /// <summary>Places orders, and so takes a budget.</summary>
    Order,
}

/// <summary>The sales file and the settings of a command.</summary>
internal sealed class SalesInput(SalesUse use = SalesUse.Plan)
{
    private readonly CompanionFiles companions = new(needsCosts: use >= SalesUse.Plan);

    private readonly Option<double?> budget = new Option<double?>("--budget")
    {
        Description = "The most that one period's orders from all suppliers may be worth together, at their unit costs.",
        HelpName = "AMOUNT",
    }.Within(0, 1e15);

    private readonly Option<string> settings = new("--settings")
    {
        Description = use switch
        {
            >= SalesUse.Plan =>
                "Lead times and costs, and how to read the sales. `supplychain init SALES` writes a first one.",
            SalesUse.Forecast => "Launches, ends and adjustments, and how to read the sales. It needs no costs.",
            _ => "How to read the sales, where the file leaves a doubt.",
        },
        HelpName = "SETTINGS.json",
        Required = use >= SalesUse.Plan,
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
        foreach (var (index, option) in (use == SalesUse.Read ? [] : companions.Options).Index())
            command.Options.Insert(1 + index, option);
        if (use == SalesUse.Order)
            command.Options.Insert(1 + companions.Options.Count, budget);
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
        if (use == SalesUse.Order && run.Get(budget) is { } amount)
            given = given with { Budget = amount };
        if (use != SalesUse.Read)
            (sales, given) = companions.AddTo(run, sales, given, run.Get(settings));
        Print(run.Errors, sales.Understood.Notes);
        return (sales, given);
    }
}
