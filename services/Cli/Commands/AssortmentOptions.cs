using System.CommandLine;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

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

    /// <summary>Plans the chosen products, and shows the progress.</summary>
    /// <param name="termsFor">Null to forecast only.</param>
    public (List<T> Planned, List<SkippedProduct> Skipped) Plan<T>(
        Invocation run,
        SalesHistory history,
        Func<ProductSales, ProductTerms>? termsFor,
        PlanOptions options,
        Func<ProductSales, Forecast, PlanOptions, T> planOne)
        where T : class
    {
        var products = Choose(history.Products, run.Get(Only) ?? []);
        var planner = new AssortmentPlanner(history, termsFor, options);
        var label = $"{(termsFor is null ? "Forecasting" : "Planning")} {Figures.Count(products.Count, "product")}";
        return Blame.On(
            run.ValuesOf("--settings").FirstOrDefault(),
            () => run.WithProgress(label, progress => planner.Plan(products, planOne, progress, run.Cancellation)));
    }

    private static IReadOnlyList<ProductSales> Choose(IReadOnlyList<ProductSales> products, string[] ids)
    {
        var known = products.Select(product => product.Id);
        if (ids.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InvalidInputException(
                "--product", $"the sales have no product \"{unknown}\".{Spelling.Hint(unknown, known)}");
        }
        return ids.Length == 0 ? products : [.. products.Where(product => ids.Contains(product.Id))];
    }
}
