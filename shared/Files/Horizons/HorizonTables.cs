using SupplyChain.Files.Exports;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Horizons;

/// <summary>A horizon's spreadsheets: today's stock in, and the levels by period out.</summary>
public static class HorizonTables
{
    /// <summary>
    /// One product's stock, matched with its locations as for an order list. Open orders count as arrived.
    /// </summary>
    /// <param name="product">Null if the file should hold only one.</param>
    /// <exception cref="InvalidInputException">The file does not say what each location has.</exception>
    public static OpeningStock Opening(StockCount stock, string? product, Network network, OrderOptions options)
    {
        product ??= stock.Lines.Select(line => line.Product).Distinct(
            StringComparer.OrdinalIgnoreCase).ToList() is [var only]
            ? only ?? ""
            : throw new InvalidInputException("", "lists several products. Name the one to plan with --product.");

        try
        {
            var positions = new StockByProduct([product], stock, options).Of(product, network).Positions();
            return new OpeningStock(positions.WarehouseOnHand + positions.WarehouseOnOrder, positions.StorePositions);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(product.Length > 0 ? $"product {product}" : "", fault.Message);
        }
    }

    /// <summary>A row for each period and location. The levels are empty where nothing more is ordered.</summary>
    public static ExportSheet Levels(Horizon horizon, HorizonResult result) => new(
        "Levels",
        ["period", "location", "reorderPoint", "orderUpTo", "appliesTo", "meanDemand"],
        result.Periods.SelectMany((levels, period) => Rows(period + 1, horizon.Periods[period], levels)));

    private static IEnumerable<SheetCell[]> Rows(int period, Network network, PeriodLevels levels)
    {
        if (network.HasWarehouse)
        {
            yield return
            [
                period, "warehouse", levels.Warehouse?.ReorderPoint, levels.Warehouse?.OrderUpTo, "echelon position",
                default,
            ];
        }
        foreach (var (store, pair) in network.Stores.Zip(levels.Stores))
            yield return [period, store.Id, pair?.ReorderPoint, pair?.OrderUpTo, "store position", store.Demand.Mean];
    }
}
