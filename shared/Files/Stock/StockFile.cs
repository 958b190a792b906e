using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>Reads today's stock and open orders from CSV, TSV or xlsx.</summary>
public static class StockFile
{
    /// <param name="openOrdersPath">A second file with a row for each order that has not arrived, if the first does not hold them.</param>
    /// <param name="settings">They say how to read the two files, where that is not plain.</param>
    public static StockCount Read(string path, string? openOrdersPath = null, PlanSettings? settings = null)
    {
        settings ??= new PlanSettings();
        var stock = Read(path, StockRole.OnHand, needsOpenOrders: openOrdersPath is null, settings);
        if (openOrdersPath is null)
            return stock.Lines.Any(line => line.OnOrder > 0) ? stock : stock with { Notes = [.. stock.Notes, "The file shows no open orders, so nothing is taken to be on its way."] };
        if (stock.Lines.Any(line => line.OnOrder > 0))
            throw new InvalidInputException("", $"has open orders of its own, which {openOrdersPath} could count a second time. Keep them in one of the two files.", path);
        var openOrders = Read(openOrdersPath, StockRole.OnOrder, needsOpenOrders: false, settings);
        return new StockCount([.. stock.Lines, .. openOrders.Lines], [.. stock.Notes, .. openOrders.Notes]);
    }

    private static StockCount Read(string path, StockRole quantityRole, bool needsOpenOrders, PlanSettings settings)
    {
        using var stream = UserFile.OpenRead(path);
        try
        {
            var table = new StockTable(stream, quantityRole, settings.Sales);
            if (needsOpenOrders)
                table.RequireOpenOrders();
            var count = table.Read();
            return count.Lines.Count > 0 || quantityRole == StockRole.OnOrder
                ? count
                : throw new InvalidInputException("", "has headings but no rows of stock.");
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }
}
