using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

internal sealed class OrdersCommand : ICommand
{
    private const string DueDatesUnused =
        "Due dates are not used here: every open order counts as on its way, however late it comes. \"supplychain "
        + "replenish\" plans by them.";

    private readonly StockOptions stockOptions = new();

    private readonly Argument<string> stockFile = new("STOCK") { Description = StockOptions.StockFileHelp };

    private readonly Option<string> planFile = new("--plan") { Description = "The JSON file that \"plan --out plan.json\" wrote.", HelpName = "PLAN" };

    private readonly Option<string> networkFile = new("--network") { Description = "One product's network, in place of a plan.", HelpName = "NETWORK" };

    private readonly Option<string> policyFile = new("--policy") { Description = "That network's policy, or a result that holds it.", HelpName = "POLICY" };

    private readonly Option<string> settingsFile = new("--settings")
    {
        Description = "How to read the files, where they leave a doubt.",
        HelpName = "SETTINGS.json",
    };

    private readonly Option<string> output = new("--out") { Description = "Also write the orders to a .csv or .xlsx file.", HelpName = "FILE" };

    private readonly Option<string> headings = OutputFile.HeadingsOption();

    public Command Define() => new(
        "orders", "Say what a saved plan's levels order and ship, from today's stock and open orders.")
    {
        stockFile, planFile, networkFile, policyFile, stockOptions.OpenOrders, settingsFile, stockOptions.Warehouse,
        stockOptions.MissingIsZero, output, headings,
    };

    public void Run(Invocation run)
    {
        if (run.Get(output) is { } target)
            OutputFile.Check(run, output, target, ".csv", ".xlsx");
        var stock = stockOptions.Load(
            run, run.Get(stockFile), run.Get(settingsFile) is { } settings ? SettingsJson.ReadFile(settings) : null);
        if (stock.Lines.Any(line => line is { OnOrder: > 0, Due: not null }))
            StockOptions.Warn(run, [DueDatesUnused]);
        var orders = OrderList.For(ReadPlan(run, stock), stock, stockOptions.Read(run));
        if (orders is { Products: [], Skipped: [var first, ..] })
            throw new InvalidInputException($"product {first.Product}", first.Reason, run.Get(stockFile));

        if (run.Get(output) is { } path)
            OutputFile.Save(run, path, OrderSheet.Of(orders.Products), run.Get(headings));
        run.Report(() => ToJson(orders), page => OrdersView.Show(page, orders));
    }

    private IReadOnlyList<ProductPolicy> ReadPlan(Invocation run, StockCount stock)
    {
        switch (run.Get(planFile), run.Get(networkFile), run.Get(policyFile))
        {
            case ({ } planPath, null, null):
                return PlanJson.ReadFile(planPath);
            case (null, { } networkPath, { } policyPath):
                var network = NetworkJson.ReadFile(networkPath);
                return stock.Lines.Select(line => line.Product).Distinct(
                    StringComparer.OrdinalIgnoreCase).ToList() is [var only]
                    ? [new ProductPolicy(only ?? Path.GetFileNameWithoutExtension(networkPath), network, PolicyJson.ReadFile(policyPath, network))]
                    : throw new InvalidInputException("", "lists several products, but a network is for one. Use --plan.", run.Get(stockFile));
            default:
                throw new InvalidInputException("", "give either --plan, or both --network and --policy.");
        }
    }

    private static JsonObject ToJson(OrderList orders) => new()
    {
        ["products"] = new JsonArray([.. orders.Products.Select(product => new JsonObject
        {
            ["product"] = product.Product,
            ["warehouse"] = product.Warehouse is { } warehouse ? ToJson(warehouse) : null,
            ["stores"] = new JsonArray([.. product.Stores.Select(ToJson)]),
        })]),
        ["skipped"] = PlanJson.Write(orders.Skipped),
        ["notes"] = JsonTexts.Of(orders.Notes),
    };

    private static JsonObject ToJson(LocationOrder order) => new()
    {
        ["id"] = order.Id,
        ["position"] = order.Position,
        ["reorderPoint"] = order.Levels.ReorderPoint,
        ["orderUpTo"] = order.Levels.OrderUpTo,
        ["request"] = order.Request,
        ["quantity"] = order.Quantity,
    };
}
