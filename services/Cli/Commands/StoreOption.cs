using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Cli.Commands;

/// <summary>The platform's store: the folder that is named, or else the one that the services' environment names.</summary>
internal sealed class StoreOption
{
    public Option<string?> Data { get; } = new("--data")
    {
        Description = "A SQLite store's folder. [default: ConnectionStrings__MongoDb if that is set; "
            + "else SupplyChain__Data, or ./supplychain-data]",
        HelpName = "DIR",
    };

    public StoreBackups Read(Invocation run) => run.Get(Data) is { } folder
        ? new StoreBackups(mongoDb: null, folder)
        : new StoreBackups(
            Environment.GetEnvironmentVariable("ConnectionStrings__MongoDb"),
            Environment.GetEnvironmentVariable("SupplyChain__Data") ?? new PlatformSettings().Data);
}
