using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Json;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Commands;

internal sealed class ReplenishCommand : ICommand
{
    private const string WholeOrders =
        "Other products are decided together with those of --product, so the purchase orders may hold them too.";

    private readonly SalesInput input = new(SalesUse.Order);
    private readonly SearchOptions search = new();
    private readonly AssortmentOptions assortment = new();
    private readonly StockOptions stockOptions = new();
    private readonly PurchaseOrderFiles purchaseOrders = new();

    private readonly Option<string> stockFile =
        new("--stock") { Description = StockOptions.StockFileHelp, HelpName = "FILE", Required = true };

    private readonly Option<string> todayOption = new("--today")
    {
        Description = "A date, or a period's number. [default: the start of the period after the last whole one "
            + "in the sales]",
        HelpName = "DATE",
    };

    private readonly Option<string[]> outputs = new("--out")
    {
        Description = "Also write the orders to a .csv, .xlsx or .json file. May be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    private readonly Option<bool> all =
        new("--all") { Description = "Also list the locations that get nothing, with their reasons." };

    public Command Define() => input.AddTo(new("replenish", "Say what to buy and ship today, from sales, stock and open orders.")
    {
        stockFile, stockOptions.OpenOrders, todayOption, outputs, purchaseOrders.Option, headings, all, assortment.Only,
        assortment.From, stockOptions.Warehouse, stockOptions.MissingIsZero, search.Effort,
    });

    public void Run(Invocation run)
    {
        OutputFile.CheckAll(run, outputs);
        purchaseOrders.Check(run);
        var given = run.Get(todayOption) is { } text ? Today.Parse(text) : (DueDate?)null;
        var (sales, settings) = input.Load(run, given?.Date);
        var orders = Replenish(run, sales, settings, new Today(sales.History, given));

        // Without suppliers, the one purchase order only repeats the table of orders.
        var showsPurchases = orders.PurchaseOrders.Any(dated => dated.Order.Supplier.Length > 0)
            || settings.Budget is not null
            || run.Get(purchaseOrders.Option) is not null;
        run.Report(() => ToJson(orders), page => ReplenishmentView.Show(page, orders, run.Get(all), showsPurchases));
        OutputFile.SaveAll(run, outputs, () => ToJson(orders), OrderSheet.Of(orders.Products), run.Get(headings));
        var suppliers = sales.History.Products.Select(product => settings.SupplierOf(product.Id) ?? "");
        purchaseOrders.Save(run, orders.PurchaseOrders, suppliers, orders.Today, run.Get(headings));
    }

    private static IEnumerable<string> CalendarWarnings(Today today, string period)
    {
        if (today.PeriodsAhead > 1)
        {
            yield return $"The sales lack the last {Figures.Count(today.PeriodsAhead - 1, period)} before today, so "
                + "the forecast reaches that much further.";
        }
    }

    private static JsonObject ToJson(ReplenishmentList orders) => new()
    {
        ["today"] = orders.Today,
        ["period"] = orders.Period,
        ["products"] = new JsonArray([.. orders.Products.Select(ReplenishmentJson.Write)]),
        ["skipped"] = PlanJson.Write(orders.Skipped),
        ["purchaseOrders"] = new JsonArray([.. orders.PurchaseOrders.Select(PurchaseOrderJson.Write)]),
        ["suppliers"] = orders.Together.ToJson(),
        ["total"] = new JsonObject
        {
            ["cost"] = orders.Totals.Cost,
            ["purchases"] = orders.Totals.Purchases,
            ["textbookCost"] = orders.Totals.TextbookCost,
            ["saving"] = orders.Totals.Saving,
            ["gap"] = orders.Totals.Unbounded == 0 ? orders.Totals.Gap : null,
        },
        ["notes"] = JsonTexts.Of([.. orders.Warnings, .. orders.Notes]),
    };

    private ReplenishmentList Replenish(Invocation run, SalesReading sales, PlanSettings settings, Today today)
    {
        var (path, period, options) = (run.Require(stockFile), sales.Understood.PeriodName, stockOptions.Read(run));
        var inForce = assortment.ReadInForce(run);
        var stores = sales.History.Products.SelectMany(product => product.Stores, (_, store) => store.Id);
        var stock = stockOptions.Load(run, path, settings).AsOneShop(stores, options);
        var byProduct = Blame.On(
            path, () => new StockByProduct([.. sales.History.Products.Select(product => product.Id)], stock, options));
        var overdue = Blame.On(
            run.Get(stockOptions.OpenOrders) ?? path,
            () => OpenOrderNotes.Overdue(stock, today, period, new RandomLeadTimes(settings, sales.History).At).ToList());
        List<string> warnings = [.. CalendarWarnings(today, period), .. overdue];
        StockOptions.Warn(run, warnings);

        var known = byProduct.Mark(today.Known);
        var chosen = assortment.Choose(run, known);
        var planning = run.PlanOptions with { Rule = PolicyRule.Best, Effort = run.Get(search.Effort) ?? 1 };
        var products = new Assortment(run, known, settings, planning);
        var replenisher = new Replenisher(
            products, settings, byProduct, today, inForce, options.Warehouse, run.Cancellation);
        try
        {
            var (planned, skipped, orders) = replenisher.Run(chosen);
            var together = products.Total(chosen, planned.Select(product => (product.Product, product.Decision.Result)));
            List<string> notes = [.. stock.Notes, .. OpenOrderNotes.Undated(stock, period), .. byProduct.Notes];
            if (products.WithCompanions(chosen).Count > chosen.Count)
                notes.Add(WholeOrders);
            return new ReplenishmentList(
                today.Name, period, planned, skipped, orders, together, notes, [.. stock.Warnings, .. warnings]);
        }
        catch (StockFault fault)
        {
            throw fault.InFile(path);
        }
    }
}
