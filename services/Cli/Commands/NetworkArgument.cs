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
    public void Use(Invocation run, Action<Network> work) => Use(run, NetworkJson.Read, work);

    /// <summary>The same, for a command that takes another kind of file too.</summary>
    public void Use<T>(Invocation run, Func<JsonField, T> read, Action<T> work)
    {
        var path = run.Get(this);
        try
        {
            work(JsonInput.ReadFile(path, read));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }
}
