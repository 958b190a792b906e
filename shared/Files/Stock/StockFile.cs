using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>Reads today's stock and open orders from CSV, TSV, xlsx or Parquet, packed or not.</summary>
public static class StockFile
{
    /// <param name="openOrdersPath">A second file with a row for each order that has not arrived, if the first does not hold them.</param>
    /// <param name="settings">They say how to read the two files, where that is not plain.</param>
    public static StockCount Read(string path, string? openOrdersPath = null, PlanSettings? settings = null) =>
        Read(path, openOrdersPath, settings ?? new(), listsStock => UserFile.OpenRead(listsStock ? path : openOrdersPath!));

    /// <summary>The same for files that are not on disk. Their names are for messages.</summary>
    /// <param name="open">Opens the stock if it is given true, and otherwise the open orders.</param>
    public static StockCount Read(string path, string? openOrdersPath, PlanSettings settings, Func<bool, Stream> open)
    {
        var stock = Open(path, open, listsStock: true, settings);
        Blaming(path, () => Check(stock, openOrdersPath));
        List<(string Path, StockTable File)> files = [(path, stock)];
        if (openOrdersPath is not null)
        {
            var orders = Open(openOrdersPath, open, listsStock: false, settings);
            Blaming(openOrdersPath, () => new StockDoubts(orders).Report(needsOpenOrders: false));
            Blaming(openOrdersPath, () => Locate(orders, stock));
            files.Add((openOrdersPath, orders));
        }

        if (files.Exists(file => (file.File.Columns[StockRole.Unit] ?? file.File.Columns[StockRole.PackSize]) is not null))
        {
            var units = new StockUnits(files.SelectMany(file => file.File.Rows));
            files.ForEach(file => Blaming(file.Path, () => units.Convert(file.File)));
        }

        if (files is [_, (_, var transfers)])
            Transfers.TakeOffSources(stock, transfers);

        IEnumerable<string> Said(StockTable file, bool warnings) =>
            file.Table.Notes.Where(note => note.IsWarning == warnings).Select(note => note.Text);
        return new StockCount(
            [.. files.SelectMany(file => file.File.Rows).Select(row => row.Line)],
            [.. files.SelectMany(file => Said(file.File, warnings: false).Prepend(file.File.Summary))])
        {
            Warnings =
            [
                .. files.SelectMany(file => Said(file.File, warnings: true).Select(warning => $"{file.Path}: {warning}")),
            ],
        };
    }

    private static StockTable Open(string path, Func<bool, Stream> open, bool listsStock, PlanSettings settings)
    {
        var options = listsStock ? settings.StockOptions : settings.OpenOrdersOptions;
        using var stream = open(listsStock);
        try
        {
            return new StockTable(stream, listsStock, options, settings.Sales);
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }

    private static void Blaming(string path, Action step)
    {
        try
        {
            step();
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }

    private static void Check(StockTable stock, string? openOrdersPath)
    {
        new StockDoubts(stock).Report(needsOpenOrders: openOrdersPath is null);
        if (stock.Rows.Count == 0)
            throw new InvalidInputException("", "has headings but no rows of stock.");
        var hasOrders = stock.Rows.Exists(row => row.Line.OnOrder > 0);
        if (!hasOrders && openOrdersPath is null)
            stock.Table.Note("The file shows no open orders, so nothing is taken to be on its way.");
        if (hasOrders && openOrdersPath is not null)
        {
            var setting = stock.Columns[StockRole.OnOrder] is null
                ? ""
                : $", or set {stock.Table.Options.ColumnAdvice("onOrder", "")} in the settings";
            throw new InvalidInputException(
                "", $"has open orders of its own, which {openOrdersPath} could count a second time. Keep them in one of "
                    + $"the two files{setting}.");
        }
    }

    /// <summary>Orders that name no location go to the only one that the stock has.</summary>
    private static void Locate(StockTable orders, StockTable stock)
    {
        if (!orders.Rows.Exists(row => row.Line.Location is ""))
            return;
        if (stock.Rows.DistinctBy(row => row.Shelf.Location).ToList() is not [var only])
        {
            var options = orders.Table.Options;
            throw new InvalidInputException(
                orders.Table.HeaderPlace,
                "does not say where the orders go, and the stock has several locations. Name the column as "
                + $"{options.ColumnAdvice("location", "…")} in the settings or, if all go to one place, that place as "
                + $"{options.Advice("location", "\"warehouse\"")}.");
        }

        for (var index = 0; index < orders.Rows.Count; index++)
        {
            orders.Rows[index] = orders.Rows[index] with
            {
                Line = orders.Rows[index].Line with { Location = only.Line.Location },
            };
        }
    }
}
