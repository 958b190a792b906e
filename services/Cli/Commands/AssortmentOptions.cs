using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Cli.Commands;

/// <summary>What the commands that forecast or replan a whole sales file share.</summary>
internal sealed class AssortmentOptions
{
    public Option<string[]> Only { get; } =
        new("--product") { Description = "Only this product. May be repeated.", HelpName = "ID" };

    public Option<string> From { get; } = new("--from")
    {
        Description = "The JSON that the last run wrote. Its policies are in force: the search starts from them, and "
            + "they stay unless a change saves over 1%.",
        HelpName = "FILE",
    };

    public IReadOnlyDictionary<string, Policy> ReadInForce(Invocation run) =>
        run.Get(From) is { } path ? PlanJson.ReadPolicies(path) : new Dictionary<string, Policy>();

    /// <summary>The products that were asked for, in the sales' order.</summary>
    public IReadOnlyList<ProductSales> Choose(Invocation run, SalesHistory history)
    {
        var (products, ids) = (history.Products, run.Get(Only) ?? []);
        var known = products.Select(product => product.Id);
        if (ids.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InvalidInputException(
                "--product", $"the sales have no product \"{unknown}\".{Spelling.Hint(unknown, known)}");
        }
        return ids.Length == 0 ? products : [.. products.Where(product => ids.Contains(product.Id))];
    }
}
