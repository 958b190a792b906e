using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Json;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

internal sealed class OrdersCommand : ICommand
{
    private readonly Argument<string> stockFile = new("STOCK")
    {
        Description = "A CSV or xlsx file with the columns product, location, on hand, on order and, if there are any, backorders.",
    };

    private readonly Option<string> planFile = new("--plan") { Description = "The JSON file that \"plan --out plan.json\" wrote.", HelpName = "PLAN" };

    private readonly Option<string> networkFile = new("--network") { Description = "One product's network, in place of a plan.", HelpName = "NETWORK" };

    private readonly Option<string> policyFile = new("--policy") { Description = "That network's policy, or a result that holds it.", HelpName = "POLICY" };

    private readonly Option<string> openOrdersFile = new("--open-orders")
    {
        Description = "A file of orders that have not arrived, with the columns product, location and quantity, if STOCK does not hold them.",
        HelpName = "FILE",
    };

    private readonly Option<string> warehouse = new("--warehouse")
    {
        Description = "What the files call the warehouse.",
        HelpName = "NAME",
        DefaultValueFactory = _ => new OrderOptions().Warehouse,
    };

    private readonly Option<bool> missingIsZero = new("--missing-is-zero") { Description = "Take a location with no stock figure to have none, and do not skip its product." };

    private readonly Option<string> output = new("--out") { Description = "Also write the orders to a .csv or .xlsx file.", HelpName = "FILE" };

    public Command Define() => new("orders", "Say what to order and ship now, from today's stock and open orders.")
    {
        stockFile, planFile, networkFile, policyFile, openOrdersFile, warehouse, missingIsZero, output,
    };

    public void Run(Invocation run)
    {
        if (run.Get(output) is { } target)
            OutputFile.Check(run, output, target, ".csv", ".xlsx");
        var stock = StockFile.Read(run.Get(stockFile), run.Get(openOrdersFile));
        var options = new OrderOptions { Warehouse = run.Require(warehouse), MissingIsZero = run.Get(missingIsZero) };
        var orders = OrderList.For(ReadPlan(run, stock), stock, options);
        if (orders is { Products: [], Skipped: [var first, ..] })
            throw new InvalidInputException($"product {first.Product}", first.Reason, run.Get(stockFile));

        if (run.Get(output) is { } path)
            OutputFile.Save(run, path, OrderSheet.Of(orders.Products));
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
                return stock.Lines.Select(line => line.Product).Distinct().ToList() is [var only]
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
            ["warehouse"] = ToJson(product.Warehouse),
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
