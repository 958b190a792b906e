using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

internal sealed class InitCommand : ICommand
{
    private readonly SalesInput input = new(SalesUse.Read);

    private readonly Option<string> output = new("--out")
    {
        Description = "Where to write the settings. A file that exists is never replaced.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "settings.json",
    };

    public Command Define() => input.AddTo(new("init", "Write a starting settings file for a sales file, with example costs to replace.") { output });

    public void Run(Invocation run)
    {
        var (salesPath, path) = (string.Join(' ', input.Paths(run)), run.Require(output));
        UserFile.CheckWritable(path);
        if (File.Exists(path))
            throw new InvalidInputException("", "already exists, and is left as it is. Choose another name with --out.", path);

        var given = input.ReadSettings(run);
        var (options, period, notes) = Understand(run, given.Sales);
        SalesInput.Print(run.Errors, notes);
        var json = SettingsJson.Write(StartingSettings.For(options, given));
        OutputFile.Save(run, path, json);
        run.Report(() => json, page => Explain(page, salesPath, path, period));
    }

    private static bool AsksForSetting(InvalidInputException fault) =>
        fault.Cause.Contains("the settings", StringComparison.Ordinal)
            || fault.Cause.Contains("Set \"", StringComparison.Ordinal);

    /// <summary>
    /// Where columns or sheets tie, takes the first: the user is about to edit the file anyway.
    /// A doubt that no guess should settle, such as the order of dates, is left open in the file, and said.
    /// </summary>
    private (SalesFileOptions Options, string Period, IEnumerable<ReadingNote> Notes) Understand(
        Invocation run, SalesFileOptions options)
    {
        try
        {
            var understood = input.Read(run, options).Understood;
            return (understood.Options, understood.PeriodName, understood.Notes);
        }
        catch (InvalidInputException doubt) when (AsksForSetting(doubt))
        {
            var likeliest = StartingSettings.WithLikeliest(options, SalesFile.Preview(input.Paths(run), options));
            try
            {
                var understood = input.Read(run, likeliest).Understood;
                var guess = new ReadingNote(
                    $"The sheet and columns above are a guess, so check them. {doubt.Message}", IsWarning: true);
                return (understood.Options, understood.PeriodName, [.. understood.Notes, guess]);
            }
            catch (InvalidInputException fault) when (AsksForSetting(fault))
            {
                return (options, "period",
                    [new ReadingNote($"The sales cannot be read until this is settled in the new file. {doubt.Message}",
                        IsWarning: true)]);
            }
        }
    }

    private static void Explain(Page page, string salesPath, string path, string period)
    {
        page.Heading($"The lead times and costs in {path} are examples: replace them with your own.");
        page.Facts(
            ("leadTime", $"{period}s from ordering to arrival; 0 is at once"),
            ("orderCost", "for each order or shipment, whatever its size"),
            ("holdingCost", $"for one unit in stock for one {period}; or give a yearly \"holdingRate\" and a \"unitCost\""),
            ("backorderCost", $"for one unit short for one {period}; or give \"fillRateTarget\": 0.95 in its place"));
        page.Line($"Then run: supplychain plan {salesPath} --settings {path}");
    }
}
