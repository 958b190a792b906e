using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Backtests;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>
/// Reads a spreadsheet of the user's own min/max. Its products' levels replace those stored; others stay.
/// </summary>
internal sealed class OwnLevelsImport(
    ProductQueries queries, Documents<OwnLevels> ownLevels, Comparisons comparisons, PageWork work)
{
    private const string Usage = "Send a form with the table as \"levels\".";
    private const int WritesAtOnce = 16, RowsShown = 5;

    /// <summary>
    /// A form of <c>levels</c>, and optionally <c>warehouse</c> (its name there) and <c>preview=true</c>.
    /// </summary>
    public async Task<OwnLevelsReading> ReadAsync(HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var form = await request.ReadFilesAsync(Usage);
        var file = form.Files["levels"] ?? throw new InvalidInputException("levels", $"is missing. {Usage}");
        var warehouse = form["warehouse"].ToString().Trim() is { Length: > 0 } name ? name : "warehouse";
        var products = await queries.EntriesAsync(cancellation)
            .ToDictionaryAsync(entry => entry.Id, cancellationToken: cancellation);
        if (products.Count == 0)
            throw new InvalidInputException("", "There are no products to compare with yet. Upload their sales first.");

        var reading = await work.RunAsync(_ => Read(file, products, warehouse), cancellation);
        List<OwnLevels> imported = [.. ByProduct(reading, warehouse)];
        if (form["preview"] != "true")
            await StoreAsync(imported);
        return Describe(reading, imported, products);
    }

    private static MinMaxReading Read(IFormFile file, Dictionary<string, ProductEntry> products, string warehouse)
    {
        using var stream = file.OpenReadStream();
        List<string> stores = [.. products.Values.SelectMany(entry => entry.Stores).Distinct()];
        if (stores.Contains(warehouse))
            throw new InvalidInputException("warehouse", $"\"{warehouse}\" is a store. Give the warehouse's name.");
        return MinMaxTable.Read(stream, file.FileName, [.. products.Keys], stores, warehouse);
    }

    private static IEnumerable<OwnLevels> ByProduct(MinMaxReading reading, string warehouse) =>
        from row in reading.Levels
        let store = row.Key.Location == warehouse ? null : row.Key.Location
        group new LevelOverride(store, row.Value.ReorderPoint, row.Value.OrderUpTo) by row.Key.Product into product
        select new OwnLevels(product.Key, [.. product]);

    private static OwnLevelsReading Describe(
        MinMaxReading reading, List<OwnLevels> imported, Dictionary<string, ProductEntry> products)
    {
        var rows = imported.SelectMany(own => own.Levels, (own, pair) => new OwnLevelsRow(own.Product, pair));
        return new OwnLevelsReading(
            imported.Count,
            reading.Levels.Count,
            reading.Columns,
            [.. rows.Take(RowsShown)],
            SomeNames.Of(reading.UnknownProducts),
            SomeNames.Of(reading.UnknownLocations),
            SomeNames.Of([.. imported.Where(LacksStore).Select(own => own.Product)]),
            HasWarehouse: rows.Any(row => row.Levels.Store is null),
            reading.Notes);

        bool LacksStore(OwnLevels own) => products[own.Product] is var entry
            && entry.Stores.Except(entry.EndedStores).Except(own.Levels.Select(pair => pair.Store)).Any();
    }

    /// <summary>Once begun it goes on, so that a client that hangs up leaves no half of a file.</summary>
    private async Task StoreAsync(List<OwnLevels> imported)
    {
        if (imported.Count == 0)
            throw new InvalidInputException("levels", "has no row for any of the products and their locations.");
        await comparisons.StopAsync(CancellationToken.None);
        await Parallel.ForEachAsync(
            imported,
            new ParallelOptions { MaxDegreeOfParallelism = WritesAtOnce },
            async (own, never) => await ownLevels.UpdateAsync(Subject.Product(own.Product).KeyOf(), _ => new(own), never));
        await comparisons.StartAsync(CancellationToken.None);
    }
}
