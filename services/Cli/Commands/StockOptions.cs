using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;

namespace SupplyChain.Cli.Commands;

/// <summary>The options of the commands that read today's stock.</summary>
internal sealed class StockOptions
{
    public const string StockFileHelp = "A CSV or xlsx file with the columns product, location, on hand, on order and, "
        + "if there are any, backorders.";

    public Option<string> OpenOrders { get; } = new("--open-orders")
    {
        Description = "Orders that have not arrived, if the stock file does not hold them: product, location, quantity "
            + "and, optionally, due.",
        HelpName = "FILE",
    };

    public Option<string> Warehouse { get; } = new("--warehouse")
    {
        Description = "What the files call the warehouse.",
        HelpName = "NAME",
        DefaultValueFactory = _ => new OrderOptions().Warehouse,
    };

    public Option<bool> MissingIsZero { get; } = new("--missing-is-zero")
    {
        Description = "Take a location with no stock figure to have none, and do not skip its product.",
    };

    /// <summary>Standard error takes them, so that they are seen whatever becomes of the answer.</summary>
    public static void Warn(Invocation run, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            run.Errors.Line($"Warning: {warning}");
    }

    /// <summary>Reads the files, and prints their warnings.</summary>
    public StockCount Load(Invocation run, string path, PlanSettings? settings)
    {
        var stock = StockFile.Read(path, run.Get(OpenOrders), settings);
        Warn(run, stock.Warnings);
        return stock;
    }

    public OrderOptions Read(Invocation run) =>
        new() { Warehouse = run.Require(Warehouse), MissingIsZero = run.Get(MissingIsZero) };
}
