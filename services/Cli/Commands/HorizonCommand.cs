using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files;
using SupplyChain.Files.Horizons;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Cli.Commands;

internal sealed class HorizonCommand : ICommand
{
    private readonly SalesInput input = new();
    private readonly SearchOptions search = new();

    private readonly Option<string> product = new("--product") { Description = "The product to plan, where the sales or the stock file hold several.", HelpName = "ID" };

    private readonly Option<int?> periods = new Option<int?>("--periods")
    {
        Description = "How many periods to plan. [default: as many as the network lists]",
        HelpName = "N",
    }.Within(1, Horizon.MostPeriods);

    private readonly Option<string> stockFile = new("--stock")
    {
        Description = "Today's stock, in a file as for \"orders\". [default: the network's openingStock, or enough to last until the first orders arrive]",
        HelpName = "FILE",
    };

    private readonly Option<string> warehouse = new("--warehouse") { Description = "What the stock file calls the warehouse. [default: warehouse]", HelpName = "NAME" };

    private readonly Option<bool> missingIsZero = new("--missing-is-zero") { Description = "Take a location that the stock file has no figure for to have none." };

    private readonly Option<string> output = new("--out") { Description = "Also write the levels to a .csv or .xlsx file.", HelpName = "FILE" };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    private Option<string> settings = null!;

    public Command Define()
    {
        var command = input.AddTo(new("horizon", "Plan levels that change by period, for a forecast that does, and prove how little any policy could still save.")
        {
            product, periods, stockFile, warehouse, missingIsZero, output, headings, search.Rationing, search.Effort,
        });
        (input.Sales.HelpName, input.Sales.Description) = ("NETWORK|SALES", "A network file whose stores have demand by period or, with --settings, a sales history.");
        settings = command.Options.OfType<Option<string>>().Single(option => option.Required);
        settings.Required = false;
        return command;
    }

    public void Run(Invocation run)
    {
        if (run.Get(output) is { } target)
            OutputFile.Check(run, output, target, ".csv", ".xlsx");
        var source = run.Get(settings) is null ? FromNetwork(run) : FromSales(run);
        var horizon = run.Get(stockFile) is { } stock ? WithStock(run, source, stock) : source.Horizon;
        var result = Blame.On(
            run.Get(settings) ?? run.Get(input.Sales),
            () => run.WithProgress("Planning", progress => HorizonPlanner.Optimize(horizon, search.Read(run) with { Progress = progress }, run.Cancellation)));

        run.Report(() => HorizonJson.Write(horizon, result), page => HorizonView.Show(page, horizon, result, source.Period));
        if (run.Get(output) is { } path)
            OutputFile.Save(run, path, HorizonTables.Levels(horizon, result), run.Get(headings));
    }

    /// <summary>A plan by period counts order days from its own first period.</summary>
    private static ProductTerms FromPeriod(ProductTerms terms, long first)
    {
        LocationTerms Shifted(LocationTerms own) => own with { OrderDays = own.OrderDays?.From(first) };
        var stores = terms.Stores.ToDictionary(store => store.Key, store => Shifted(store.Value));
        return new ProductTerms(Shifted(terms.Warehouse), stores, terms.CostBasis, terms.LostSales);
    }

    private Source FromNetwork(Invocation run)
    {
        var path = run.Get(input.Sales);
        return input.Paths(run).Count > 1 || Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX"
            ? throw new InvalidInputException(
                "", "is not a network file on its own. To plan from sales, add --settings.", path)
            : new Source(HorizonJson.ReadFile(path, run.Get(periods)), run.Get(product), "period");
    }

    private Source FromSales(Invocation run)
    {
        var length = run.Get(periods) ?? throw new InvalidInputException("--periods", "is missing. Say how many periods to plan from the sales.");
        var (sales, given) = input.Load(run);
        var (history, period) = (sales.History, sales.Understood.PeriodName);
        var chosen = Choose(history.Products, run.Get(product));
        var first = given.Calendar?.NumberOf(history.Periods.Count) ?? 0;
        var forecast = Forecaster.Fit(
            history,
            chosen,
            FromPeriod(Blame.On(run.Require(settings), () => given.TermsFor(chosen)), first),
            SalesPatterns.Learn(history));
        if (!forecast.HasNetwork)
            throw new InvalidInputException($"product {chosen.Id}", forecast.Reason, run.Get(input.Sales));

        foreach (var note in forecast.Notes.Append($"The plan starts with the {period} after {history.Periods[^1]}."))
            run.Errors.Line(note);
        if (given.SupplierTermsOf(chosen.Id)?.Limits is { } supplier && (supplier.SharesOrders || supplier.HasLimits))
            run.Errors.Line($"The product is planned alone, without the order cost and the limits of {supplier.Id}.");
        return new Source(
            Blame.On(run.Get(input.Sales), () => new Horizon(Enumerable.Range(1, length).Select(forecast.NetworkAt))),
            chosen.Id,
            period);
    }

    private static ProductSales Choose(IReadOnlyList<ProductSales> products, string? id) => id is null
        ? products is [var only] ? only : throw new InvalidInputException("--product", $"is missing. The sales have {Figures.Count(products.Count, "product")}; name one.")
        : products.FirstOrDefault(sold => sold.Id == id)
            ?? throw new InvalidInputException("--product", $"the sales have no product \"{id}\".{Spelling.Hint(id, products.Select(sold => sold.Id))}");

    private Horizon WithStock(Invocation run, Source source, string path)
    {
        var stock = StockFile.Read(path);
        var options = new OrderOptions { MissingIsZero = run.Get(missingIsZero) };
        options = options with { Warehouse = run.Get(warehouse) ?? options.Warehouse };
        StockOptions.Warn(run, stock.Warnings);
        foreach (var note in stock.Notes)
            run.Errors.Line(note);
        if (stock.Lines.Any(line => line.OnOrder > 0))
            run.Errors.Line("Open orders are taken to arrive before the first period, whatever their due dates.");
        var networks = source.Horizon.Periods;
        return Blame.On(
            path, () => new Horizon(networks, HorizonTables.Opening(stock, source.Product, networks[0], options)));
    }

    /// <param name="Period">What a period is called, such as "week".</param>
    private sealed record Source(Horizon Horizon, string? Product, string Period);
}
