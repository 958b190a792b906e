using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;

namespace SupplyChain.Cli.Commands;

internal sealed class RestoreCommand : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "From \"backup\", of either kind of store." };
    private readonly Option<bool> replace = new("--replace") { Description = "Drop all that the store holds now." };
    private readonly StoreOption store = new();

    public Command Define() =>
        new("restore", "Fill the platform's store from a backup. Stop the services first.") { file, store.Data, replace };

    public void Run(Invocation run)
    {
        var path = run.Get(file);
        var (target, documents) = store.Read(run).Restore(path, run.Get(replace), run.Cancellation);
        run.Report(
            () => new JsonObject { ["file"] = path, ["store"] = target, ["documents"] = documents },
            page => page.Line($"Restored {Figures.Count(documents, "document")} from {path} to {target}."));
    }
}
