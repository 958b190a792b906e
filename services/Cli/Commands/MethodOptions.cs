using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Commands;

/// <summary>The options that choose how one network is searched, and for how long.</summary>
internal sealed class MethodOptions
{
    private const double TreeSeconds = 60;

    public Option<string> Method { get; } = new Option<string>("--method")
    {
        Description = "The local search alone, or followed by a tree search over ranges of levels. [default: local]",
    }.OneOf("local", "branch-and-bound");

    public Option<double?> TimeLimit { get; } = new Option<double?>("--time-limit")
    {
        Description = $"End the search with its best policy so far. The answer then depends on the machine's speed. [default: {TreeSeconds} for the tree search]",
        HelpName = "SECONDS",
    }.Within(0, 1_000_000);

    public Option<string> PruningRule { get; } = new Option<string>("--pruning")
    {
        Description = "When the tree search gives up a range: allowing for sampling error, without that, or only on a proof. [default: cautious]",
    }.OneOf("cautious", "simple", "proven-only");

    public Option<string> Start { get; } = new Option<string>("--start")
    {
        Description = "The policy that the tree search starts from. [default: search]",
    }.OneOf("search", "textbook");

    public Option<bool> AsPublished { get; } = new("--as-published") { Description = "Run the tree search as Chen and Wang (2002) published it." };

    public TimeSpan? ReadTimeLimit(Invocation run) =>
        (run.Get(TimeLimit) ?? (ReadTreeSearch(run) is null ? null : TreeSeconds)) is { } seconds ? TimeSpan.FromSeconds(seconds) : null;

    /// <summary>Null for the local search alone.</summary>
    public TreeSearchOptions? ReadTreeSearch(Invocation run)
    {
        if (run.Get(Method) != "branch-and-bound")
        {
            return run.Get(AsPublished) || (run.Get(PruningRule) ?? run.Get(Start)) is not null
                ? throw new InvalidInputException("", "--pruning, --start and --as-published need --method branch-and-bound.")
                : null;
        }

        var usual = run.Get(AsPublished) ? TreeSearchOptions.AsPublished : new TreeSearchOptions();
        return usual with
        {
            Pruning = run.Get(PruningRule) is { } rule ? Enum.Parse<Pruning>(rule.Replace("-", ""), ignoreCase: true) : usual.Pruning,
            FromTextbook = run.Get(Start) is { } start ? start == "textbook" : usual.FromTextbook,
        };
    }
}
