using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Forecasts;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Cli.Commands;

internal sealed class PlanCommand : ICommand
{
    private readonly SalesInput input = new();
    private readonly SearchOptions search = new();
    private readonly AssortmentOptions assortment = new();

    private readonly Option<string[]> outputs = new("--out")
    {
        Description = "Also write the table of policies (.csv, .xlsx), or the whole plan for \"orders\" and \"export\" (.json). May be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    private readonly Option<bool> summary = new("--summary") { Description = "Print the totals without each product's levels." };

    public Command Define() => input.AddTo(new("plan", "From a sales history to a reorder policy for every product, store and the warehouse.")
    {
        assortment.Only, assortment.From, outputs, headings, summary, search.Rule, search.Rationing, search.Effort,
    });

    public void Run(Invocation run)
    {
        OutputFile.CheckAll(run, outputs);
        var (sales, settings) = input.Load(run);
        var plan = Plan(run, sales.History, settings);
        run.Report(() => ToJson(plan, sales.Understood), page => PlanView.Show(page, plan, sales.Understood.PeriodName, withLevels: !run.Get(summary)));
        var sheet = PolicySheet.Of([.. plan.Products.Select(product => product.Plan)]);
        OutputFile.SaveAll(run, outputs, () => ToJson(plan, sales.Understood), sheet, run.Get(headings));
    }

    private AssortmentPlan Plan(Invocation run, SalesHistory history, PlanSettings settings)
    {
        var inForce = assortment.ReadInForce(run);
        var clock = Stopwatch.StartNew();
        var chosen = assortment.Choose(run, history);
        var products = new Assortment(run, history, settings, search.Read(run));
        products.Coordinate(chosen);
        var (planned, skipped, _) = products.Each("Planning", chosen, (product, forecast, options) =>
        {
            var started = clock.Elapsed;
            var decision = Replanner.Run(
                forecast.Network!, inForce.GetValueOrDefault(product.Id), options, run.Cancellation);
            var plan = new ProductPlan(product.Id, Assortment.WithoutTables(forecast.Network!), decision.Result);
            var seconds = (clock.Elapsed - started).TotalSeconds;
            return new PlannedProduct(plan, decision, ForecastNotes.Of(product.Id, forecast), seconds)
            {
                Supplier = settings.SupplierOf(product.Id),
            };
        });
        var together = products.Total(chosen, planned.Select(product => (product.Plan.Product, product.Plan.Result)));
        return new AssortmentPlan(planned, skipped, together, clock.Elapsed.TotalSeconds);
    }

    private static JsonObject ToJson(AssortmentPlan plan, Understanding understood) => new()
    {
        ["products"] = new JsonArray([.. plan.Products.Select(ToJson)]),
        ["skipped"] = PlanJson.Write(plan.Skipped),
        ["suppliers"] = plan.Together.ToJson(),
        ["total"] = new JsonObject
        {
            ["cost"] = plan.Totals.Cost,
            ["textbookCost"] = plan.Totals.TextbookCost,
            ["purchases"] = plan.Totals.Purchases,
            ["saving"] = plan.Totals.Saving,
            ["fillRate"] = plan.FillRate,
            ["lowerBound"] = plan.LowerBound,
            ["gap"] = plan.Gap,
        },
        ["period"] = understood.PeriodName,
        ["notes"] = JsonTexts.Of(understood.Notes.Select(note => note.Text).Concat(plan.Reviews(understood.PeriodName))),
        ["seconds"] = Math.Round(plan.Seconds, 3),
    };

    private static JsonObject ToJson(PlannedProduct product)
    {
        var json = PlanJson.Write(product.Plan, product.Seconds);
        json.Insert(1, "supplier", product.Supplier);
        json["published"] = product.Decision.Published;
        json["reason"] = product.Decision.Reason;
        json["notes"] = JsonTexts.Of(product.Forecast.Notes);
        json["findings"] = ForecastJson.Write(product.Forecast.Findings);
        return json;
    }
}
