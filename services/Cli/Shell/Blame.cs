using SupplyChain.Inventory;

namespace SupplyChain.Cli.Shell;

internal static class Blame
{
    /// <summary>Does work whose bad input comes from one file, and names that file in the error.</summary>
    public static T On<T>(string? file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException fault) when (file is not null)
        {
            throw fault.InFile(file);
        }
    }
}
