using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Forecasts;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;

namespace SupplyChain.Cli.Commands;

internal sealed class ForecastCommand : ICommand
{
    private readonly SalesInput input = new(SalesUse.Forecast);
    private readonly AssortmentOptions assortment = new();

    private readonly Option<int?> periods = new Option<int?>("--periods")
    {
        Description = "How many periods to forecast, from the one after the last whole one in the sales.",
        HelpName = "N",
        Required = true,
    }.Within(1, DriverTable.MostPeriodsAhead);

    private readonly Option<string[]> outputs = new("--out")
    {
        Description = "Also write each store's forecast to a .csv, .xlsx or .json file. May be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    public Command Define() => input.AddTo(new("forecast", "Forecast demand by product, store and period, without costs.")
    {
        periods, assortment.Only, outputs, headings,
    });

    public void Run(Invocation run)
    {
        OutputFile.CheckAll(run, outputs);
        var (count, sales) = (run.Require(periods)!.Value, input.Load(run).Sales);
        var chosen = assortment.Choose(run, sales.History);
        var planner = new AssortmentPlanner(sales.History, termsFor: null, run.PlanOptions);
        var (products, skipped, _) = planner.Show(
            run, "Forecasting", chosen, (product, forecast, _) => ProductForecast.Of(product.Id, forecast, count));
        List<string> names = [.. Enumerable.Range(sales.History.Periods.Count, count).Select(sales.History.NameOf)];
        var list = new ForecastList(sales.Understood.PeriodName, names, products, skipped);
        run.Report(() => ToJson(list, sales.Understood), page => ForecastView.Show(page, list));
        OutputFile.SaveAll(
            run, outputs, () => ToJson(list, sales.Understood), ForecastSheet.Of(products, names), run.Get(headings));
    }

    private static JsonObject ToJson(ForecastList list, Understanding understood) => new()
    {
        ["period"] = list.Period,
        ["periods"] = JsonTexts.Of(list.Periods),
        ["products"] = new JsonArray([.. list.Products.Select(ForecastJson.Write)]),
        ["skipped"] = PlanJson.Write(list.Skipped),
        ["notes"] = JsonTexts.Of(understood.Notes.Select(note => note.Text)),
    };
}
