using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Files.Purchasing;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Commands;

/// <summary>Saves each supplier's purchase order in a file of its own.</summary>
internal sealed class PurchaseOrderFiles
{
    public Option<string> Option { get; } = new("--purchase-orders")
    {
        Description = "Write a spreadsheet for each supplier that is ordered from: into a folder, or as a .xlsx or .csv "
            + "file, to whose name each of several suppliers is added.",
        HelpName = "FOLDER|FILE",
    };

    /// <summary>Refuses, before the work starts, a place that cannot be written to.</summary>
    public void Check(Invocation run)
    {
        if (run.Get(Option) is not { } path || Directory.Exists(path))
            return;
        if (!NamesFolder(path))
        {
            OutputFile.Check(run, Option, path, ".csv", ".xlsx");
            return;
        }

        UserFile.CheckWritable(Path.TrimEndingDirectorySeparator(path));
        if (File.Exists(Path.TrimEndingDirectorySeparator(path)))
            throw new InvalidInputException("", "is a file. Name a folder, or a file that ends in .csv or .xlsx.", path);
    }

    /// <param name="suppliers">
    /// Of all products, so that a file's name depends neither on --product nor on who is ordered from.
    /// </param>
    /// <param name="today">The name of today's period.</param>
    public void Save(
        Invocation run,
        IReadOnlyList<DatedPurchaseOrder> orders,
        IEnumerable<string> suppliers,
        string today,
        string? headings)
    {
        if (run.Get(Option) is not { } target)
            return;
        var names = PurchaseOrderSheet.FileNames(suppliers);
        string PathOf(DatedPurchaseOrder order) => names[order.Order.Supplier] is var name && NamesFolder(target)
            ? Path.Combine(target, $"{today}-{name}.xlsx")
            : names.Count == 1 ? target : $"{Path.ChangeExtension(target, null)}-{name}{Path.GetExtension(target)}";

        var placed = orders.Where(order => order.IsPlaced).ToList();
        OutputFile.CheckNotAmong(placed.Select(PathOf), run.ValuesBesides(Option));
        if (placed.Count == 0)
            run.Errors.Line("Nothing is ordered today, so no purchase order is written.");
        else if (NamesFolder(target))
            UserFile.CreateFolder(target);
        foreach (var order in placed)
            OutputFile.Save(run, PathOf(order), PurchaseOrderSheet.Of(order), headings);
        foreach (var stale in orders.Where(order => !order.IsPlaced).Select(PathOf).Where(File.Exists))
            run.Errors.Line($"Warning: {stale} is from an earlier run. Nothing is ordered from that supplier now.");
    }

    /// <summary>"orders.pdf" is a slip, and "2024.06.10" a folder.</summary>
    private static bool NamesFolder(string path) =>
        Directory.Exists(path) || Path.GetExtension(path) is not ['.', _, ..] ending || !char.IsLetter(ending[1]);
}
