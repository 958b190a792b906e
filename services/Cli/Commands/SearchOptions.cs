using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Commands;

/// <summary>The options of every command that searches for policies.</summary>
internal sealed class SearchOptions
{
    public Option<string> Rule { get; } = new Option<string>("--rule")
    {
        Description = "Plain min/max levels, or the cheapest kind of policy, with other rationing or caps on orders. "
            + "[default: min-max]",
    }.OneOf("min-max", "best");

    public Option<string> Rationing { get; } = new Option<string>("--rationing")
    {
        Description = "How the warehouse shares out its stock. [default: proportional]",
    }.OneOf("proportional", "by-need", "marginal");

    public Option<double?> Effort { get; } = new Option<double?>("--effort")
    {
        Description = "How much simulation the search spends, as a multiple of the usual amount. [default: 1]",
        HelpName = "TIMES",
    }.Within(0.05, 100);

    public PlanOptions Read(Invocation run) => run.PlanOptions with
    {
        Rule = run.Get(Rule) == "best" ? PolicyRule.Best : PolicyRule.MinMax,
        Rationing = run.Get(Rationing) switch
        {
            "by-need" => Inventory.Networks.Rationing.ByNeed,
            "marginal" => Inventory.Networks.Rationing.Marginal,
            _ => Inventory.Networks.Rationing.Proportional,
        },
        Effort = run.Get(Effort) ?? 1,
    };
}
