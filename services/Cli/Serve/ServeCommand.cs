using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;

namespace SupplyChain.Cli.Serve;

internal sealed class ServeCommand : ICommand
{
    private readonly Option<string?> urls = new("--urls")
    {
        Description = "Where to listen. The default is http://127.0.0.1:5080; any address but loopback needs SupplyChain__ApiKey.",
        HelpName = "URL",
    };

    private readonly Option<string?> data = new("--data")
    {
        Description = "The folder that keeps products, sales and policies. The default is ./supplychain-data, or a temporary one for the demo.",
        HelpName = "DIR",
    };

    private readonly Option<bool> demo =
        new("--demo") { Description = "Load a generated chain, and play it week by week." };

    public Command Define() => new("serve", "Run the web app, the API and every service in one process.") { urls, data, demo };

    public void Run(Invocation run)
    {
        var temporary = run.Get(demo) && run.Get(data) is null ? Directory.CreateTempSubdirectory("supplychain-demo-") : null;
        try
        {
            // Only what was given on the command line overrules the environment.
            (string Name, string? Value)[] settings =
            [
                ("urls", run.Get(urls)),
                ("SupplyChain:Data", temporary?.FullName ?? run.Get(data)),
                ("SupplyChain:Seed", run.Seed == 1 ? null : $"{run.Seed}"),
                ("SupplyChain:Threads", run.Threads == Environment.ProcessorCount ? null : $"{run.Threads}"),
            ];
            string[] arguments = [.. settings.Where(setting => setting.Value is not null).Select(setting => $"--{setting.Name}={setting.Value}")];
            EmbeddedPlatform.RunAsync(arguments, run.Get(demo), addresses => Announce(run, addresses), run.Cancellation).GetAwaiter().GetResult();
        }
        finally
        {
            temporary?.Delete(recursive: true);
        }
    }

    private static void Announce(Invocation run, IReadOnlyList<string> addresses)
    {
        run.Report(
            () => new JsonObject { ["urls"] = new JsonArray([.. addresses.Select(address => (JsonNode)address)]) },
            page => page.Line($"Serving at {string.Join(" and ", addresses)} (Ctrl-C stops it)"));
        run.Output.Writer.Flush();
    }
}
