using System.CommandLine;

namespace SupplyChain.Cli.Shell;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    public Option<bool> Json { get; } = new("--json")
    {
        Description = "Print one JSON document on standard output, and all else on standard error.",
        Recursive = true,
    };

    public Option<int?> Seed { get; } = new Option<int?>("--seed")
    {
        Description = "Chooses the random demand. The same seed gives the same answer. [default: 1]",
        HelpName = "N",
        Recursive = true,
    }.Within(int.MinValue, int.MaxValue);

    public Option<int?> Threads { get; } = new Option<int?>("--threads")
    {
        Description = "The most threads to use. It never changes the answer. [default: one for each core]",
        HelpName = "N",
        Recursive = true,
    }.Within(1, 1024);
}
