using SupplyChain.Files.Exports;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Horizons;

/// <summary>A horizon's spreadsheets: today's stock in, and the levels by period out.</summary>
public static class HorizonTables
{
    /// <summary>One product's stock, matched with its locations as for an order list. A stock file has no due dates, so open orders count as arrived.</summary>
    /// <param name="product">Null if the file should hold only one.</param>
    /// <exception cref="InvalidInputException">The file does not say what each location has.</exception>
    public static OpeningStock Opening(StockCount stock, string? product, Network network, OrderOptions options)
    {
        product ??= stock.Lines.Select(line => line.Product).Distinct().ToList() is [var only]
            ? only ?? ""
            : throw new InvalidInputException("", "lists several products. Name the one to plan with --product.");

        // Only the positions are wanted, and those are the same under any policy.
        var anyPolicy = new Policy(new Levels(0, 1), [.. network.Stores.Select(store => new StoreLevels(store.Id, 0, 1))]);
        var orders = OrderList.For([new ProductPolicy(product, network, anyPolicy)], stock, options);
        if (orders.Products is not [var counted])
            throw new InvalidInputException(product.Length > 0 ? $"product {product}" : "", orders.Skipped[0].Reason);

        int[] stores = [.. counted.Stores.Select(store => store.Position)];
        return new OpeningStock(counted.Warehouse.Position - stores.Sum(), stores);
    }

    /// <summary>A row for each period and location. The levels are empty where nothing more is ordered.</summary>
    public static ExportSheet Levels(Horizon horizon, HorizonResult result) => new(
        "Levels",
        ["period", "location", "reorderPoint", "orderUpTo", "appliesTo", "meanDemand"],
        result.Periods.SelectMany((levels, period) => Rows(period + 1, horizon.Periods[period], levels)));

    private static IEnumerable<SheetCell[]> Rows(int period, Network network, PeriodLevels levels)
    {
        yield return [period, "warehouse", levels.Warehouse?.ReorderPoint, levels.Warehouse?.OrderUpTo, "echelon position", default];
        foreach (var (store, pair) in network.Stores.Zip(levels.Stores))
            yield return [period, store.Id, pair?.ReorderPoint, pair?.OrderUpTo, "store position", store.Demand.Mean];
    }
}
