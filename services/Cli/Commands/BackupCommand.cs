using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

internal sealed class BackupCommand : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The backup to write. It must not exist yet." };
    private readonly StoreOption store = new();

    public Command Define() =>
        new("backup", "Copy the platform's store into one file, while the services run.") { file, store.Data };

    public void Run(Invocation run)
    {
        var path = run.Get(file);
        UserFile.CheckWritable(path);
        if (File.Exists(path))
            throw new InvalidInputException("", "exists already. Choose another name, so that no backup is lost.", path);

        var (source, documents) = store.Read(run).BackUp(path, run.Cancellation);
        run.Report(
            () => new JsonObject { ["file"] = path, ["store"] = source, ["documents"] = documents },
            page => page.Line($"Copied {Figures.Count(documents, "document")} from {source} to {path}."));
    }
}
