using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Cli.Commands;

/// <summary>The network file that a command works on.</summary>
internal sealed class NetworkArgument : Argument<string>
{
    public NetworkArgument()
        : base("NETWORK") => Description = "A JSON file with one product's warehouse, stores, costs and demand.";

    /// <summary>Reads the file and works on it. A fault that only the work finds, such as free storage, names the file too.</summary>
    public void Use(Invocation run, Action<Network> work)
    {
        var path = run.Get(this);
        try
        {
            work(NetworkJson.ReadFile(path));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }
}
