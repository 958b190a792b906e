using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Shell;

/// <summary>One run of a command: what was asked for, and where the answer goes.</summary>
internal sealed class Invocation(ParseResult parsed, CommonOptions common, Page output, Page errors, CancellationToken cancellation)
{
    /// <summary>Standard output. Most commands use <see cref="Report"/>, which heeds <c>--json</c>.</summary>
    public Page Output => output;

    /// <summary>Standard error: warnings, and notes that are not the answer.</summary>
    public Page Errors => errors;

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Cancellation => cancellation;

    public bool Json => parsed.GetValue(common.Json);

    public int Seed => parsed.GetValue(common.Seed) ?? 1;

    public int Threads => parsed.GetValue(common.Threads) ?? Environment.ProcessorCount;

    public PlanOptions PlanOptions => new() { Seed = Seed, Threads = Threads };

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    /// <summary>The value of an option that is required or has a default.</summary>
    public T Require<T>(Option<T> option) => parsed.GetRequiredValue(option);

    /// <summary>The values of an option, by its name. None if the command has no such option.</summary>
    public IEnumerable<string> ValuesOf(string name) => parsed.CommandResult.Children.OfType<OptionResult>()
        .Where(given => given.Option.Name == name).SelectMany(given => given.Tokens).Select(token => token.Value);

    /// <summary>The values of the command's arguments and of all its other options.</summary>
    public IEnumerable<string> ValuesBesides(Option option) =>
        parsed.CommandResult.Children.Where(given => given != parsed.GetResult(option)).SelectMany(given => given.Tokens).Select(token => token.Value);

    /// <summary>Prints the answer, for programs or for people.</summary>
    public void Report(Func<JsonNode> json, Action<Page> page)
    {
        if (Json)
            output.Json(json());
        else
            page(output);
    }

    /// <summary>Does work that reports the share done, from 0 to 1, and shows that on standard error.</summary>
    public T WithProgress<T>(string label, Func<IProgress<double>, T> work) => ProgressDisplay.Show(errors, label, work);
}
