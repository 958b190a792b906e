using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Commands;

internal sealed class PlanCommand : ICommand
{
    private readonly SalesInput input = new();
    private readonly SearchOptions search = new();

    private readonly Option<string[]> only = new("--product") { Description = "Plan only this product. May be repeated.", HelpName = "ID" };

    private readonly Option<string[]> outputs = new("--out")
    {
        Description = "Also write the table of policies (.csv, .xlsx), or the whole plan for \"orders\" and \"export\" (.json). May be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<bool> summary = new("--summary") { Description = "Print the totals without each product's levels." };

    public Command Define() => input.AddTo(new("plan", "From a sales history to a reorder policy for every product, store and the warehouse.")
    {
        only, outputs, summary, search.Rationing, search.Effort,
    });

    public void Run(Invocation run)
    {
        var paths = run.Get(outputs) ?? [];
        foreach (var path in paths)
            OutputFile.Check(run, outputs, path, ".csv", ".xlsx", ".json");
        var (sales, settings) = input.Load(run);
        var products = Choose(sales.History.Products, run.Get(only) ?? []);
        var plan = Plan(run, new AssortmentPlanner(sales.History, settings.TermsFor, search.Read(run)), products);

        // The answer comes first, so that a file that cannot be saved does not cost the user the whole run.
        run.Report(() => ToJson(plan, sales.Understood), page => PlanView.Show(page, plan, sales.Understood.PeriodName, withLevels: !run.Get(summary)));
        foreach (var path in paths)
        {
            if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
                OutputFile.Save(run, path, ToJson(plan, sales.Understood));
            else
                OutputFile.Save(run, path, PolicySheet.Of([.. plan.Products.Select(product => product.Plan)]));
        }
    }

    private static IReadOnlyList<ProductSales> Choose(IReadOnlyList<ProductSales> products, string[] ids)
    {
        var known = products.Select(product => product.Id);
        if (ids.Except(known).FirstOrDefault() is { } unknown)
            throw new InvalidInputException("--product", $"the sales have no product \"{unknown}\".{Spelling.Hint(unknown, known)}");
        return ids.Length == 0 ? products : [.. products.Where(product => ids.Contains(product.Id))];
    }

    private static AssortmentPlan Plan(Invocation run, AssortmentPlanner planner, IReadOnlyList<ProductSales> products)
    {
        try
        {
            return run.WithProgress($"Planning {Figures.Count(products.Count, "product")}", progress => planner.Plan(products, progress, run.Cancellation));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(run.Require<string>("--settings"));
        }
    }

    private static JsonObject ToJson(AssortmentPlan plan, Understanding understood) => new()
    {
        ["products"] = new JsonArray([.. plan.Products.Select(ToJson)]),
        ["skipped"] = PlanJson.Write(plan.Skipped),
        ["total"] = new JsonObject
        {
            ["cost"] = plan.Cost,
            ["textbookCost"] = plan.TextbookCost,
            ["saving"] = plan.Saving,
            ["fillRate"] = plan.FillRate,
            ["lowerBound"] = plan.LowerBound,
            ["gap"] = plan.Gap,
        },
        ["period"] = understood.PeriodName,
        ["notes"] = JsonTexts.Of(understood.Notes.Select(note => note.Text)),
        ["seconds"] = Math.Round(plan.Seconds, 3),
    };

    private static JsonObject ToJson(PlannedProduct product)
    {
        var json = PlanJson.Write(product.Plan, product.Seconds);
        json["notes"] = JsonTexts.Of(product.Notes);
        return json;
    }
}
