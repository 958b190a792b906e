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
using SupplyChain.Inventory.Networks;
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

    /// <summary>
    /// A network that has been planned holds its demand tables, which can take tens of megabytes. A copy has none until
    /// asked.
    /// </summary>
    private static Network WithoutTables(Network network) =>
        JsonInput.Parse(NetworkJson.Write(network).ToJsonString(), NetworkJson.Read);

    private AssortmentPlan Plan(Invocation run, SalesHistory history, PlanSettings settings)
    {
        var inForce = assortment.ReadInForce(run);
        var clock = Stopwatch.StartNew();
        var (planned, skipped) = assortment.Plan(run, history, settings.TermsFor, search.Read(run), (product, forecast, options) =>
        {
            var started = clock.Elapsed;
            var decision = Replanner.Run(
                forecast.Network!, inForce.GetValueOrDefault(product.Id), options, run.Cancellation);
            var plan = new ProductPlan(product.Id, WithoutTables(forecast.Network!), decision.Result);
            return new PlannedProduct(
                plan, decision, ForecastNotes.Of(product.Id, forecast), (clock.Elapsed - started).TotalSeconds);
        });
        return new AssortmentPlan(planned, skipped, clock.Elapsed.TotalSeconds);
    }

    private static JsonObject ToJson(AssortmentPlan plan, Understanding understood) => new()
    {
        ["products"] = new JsonArray([.. plan.Products.Select(ToJson)]),
        ["skipped"] = PlanJson.Write(plan.Skipped),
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
        ["notes"] = JsonTexts.Of(understood.Notes.Select(note => note.Text)),
        ["seconds"] = Math.Round(plan.Seconds, 3),
    };

    private static JsonObject ToJson(PlannedProduct product)
    {
        var json = PlanJson.Write(product.Plan, product.Seconds);
        json["published"] = product.Decision.Published;
        json["reason"] = product.Decision.Reason;
        json["notes"] = JsonTexts.Of(product.Forecast.Notes);
        json["findings"] = ForecastJson.Write(product.Forecast.Findings);
        return json;
    }
}
