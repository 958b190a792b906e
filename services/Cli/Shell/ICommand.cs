using System.CommandLine;

namespace SupplyChain.Cli.Shell;

/// <summary>One subcommand. Every class that implements this is found by reflection, and made anew for each run.</summary>
internal interface ICommand
{
    /// <summary>Its name, help, arguments and options. <c>--json</c>, <c>--seed</c> and <c>--threads</c> are there already.</summary>
    Command Define();

    /// <summary>Returning is exit 0, an <see cref="Inventory.InvalidInputException"/> is exit 2, and any other exception is exit 1.</summary>
    void Run(Invocation run);
}
