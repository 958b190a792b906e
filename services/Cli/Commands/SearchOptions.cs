using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Commands;

/// <summary>The options of every command that searches for policies.</summary>
internal sealed class SearchOptions
{
    public Option<string> Rationing { get; } = new Option<string>("--rationing")
    {
        Description = "How the warehouse shares out its stock. [default: proportional]",
    }.OneOf("proportional", "by-need");

    public Option<double?> Effort { get; } = new Option<double?>("--effort")
    {
        Description = "How much simulation the search spends, as a multiple of the usual amount. [default: 1]",
        HelpName = "TIMES",
    }.Within(0.05, 100);

    public PlanOptions Read(Invocation run) => run.PlanOptions with
    {
        Rationing = run.Get(Rationing) == "by-need" ? Inventory.Networks.Rationing.ByNeed : Inventory.Networks.Rationing.Proportional,
        Effort = run.Get(Effort) ?? 1,
    };
}
