using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

internal sealed class InitCommand : ICommand
{
    private readonly SalesInput input = new(plans: false);

    private readonly Option<string> output = new("--out")
    {
        Description = "Where to write the settings. A file that exists is never replaced.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "settings.json",
    };

    public Command Define() => input.AddTo(new("init", "Write a starting settings file for a sales file, with example costs to replace.") { output });

    public void Run(Invocation run)
    {
        var (salesPath, path) = (run.Get(input.Sales), run.Require(output));
        UserFile.CheckWritable(path);
        if (File.Exists(path))
            throw new InvalidInputException("", "already exists, and is left as it is. Choose another name with --out.", path);

        var given = input.ReadSettings(run);
        var understood = Understand(run, salesPath, given.Sales);
        SalesInput.Print(run.Errors, understood.Notes);
        var json = SettingsJson.Write(StartingSettings.For(understood, given));
        OutputFile.Save(run, path, json);
        run.Report(() => json, page => Explain(page, salesPath, path, understood.PeriodName));
    }

    /// <summary>Where columns or sheets tie, takes the first: the user is about to edit the file anyway.</summary>
    private static Understanding Understand(Invocation run, string path, SalesFileOptions options)
    {
        try
        {
            return SalesInput.Read(run, path, options).Understood;
        }
        catch (InvalidInputException doubt)
        {
            using var stream = UserFile.OpenRead(path);
            var understood = SalesInput.Read(run, path, StartingSettings.WithLikeliest(options, SalesFile.Preview(stream, options, path))).Understood;
            return understood with { Notes = [.. understood.Notes, new ReadingNote($"The sheet and columns above are a guess, so check them. {doubt.Message}", IsWarning: true)] };
        }
    }

    private static void Explain(Page page, string salesPath, string path, string period)
    {
        page.Heading($"The lead times and costs in {path} are examples: replace them with your own.");
        page.Facts(
            ("leadTime", $"{period}s from ordering to arrival; 0 is at once"),
            ("orderCost", "for each order or shipment, whatever its size"),
            ("holdingCost", $"for one unit in stock for one {period}"),
            ("backorderCost", $"for one unit short for one {period}; or give \"fillRateTarget\": 0.95 in its place"));
        page.Line($"Then run: supplychain plan {salesPath} --settings {path}");
    }
}
