using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;

namespace SupplyChain.Benchmarks;

/// <summary>
/// <c>supplychain replenish</c> on generated sales, with all products from one supplier and with each alone.
/// </summary>
internal sealed class SupplierScaleBenchmark : IBenchmark
{
    private const int Weeks = 104;

    public string Name => "supplier-scale";

    public async Task<string> RunAsync()
    {
        List<string[]> rows = [];
        foreach (var (label, stores, sizes) in new[] { ("One store", 1, new[] { 1_000, 10_000 }), ("A warehouse, 3 stores", 3, [100, 1_000]) })
        {
            Command.Outcome? tenth = null;
            foreach (var products in sizes)
            {
                var together = await ReplenishAsync(products, stores, hasSupplier: true);
                var alone = products == 1_000 ? await ReplenishAsync(products, stores, hasSupplier: false) : null;
                rows.Add(
                [
                    label,
                    $"{products:N0}",
                    $"{together.Seconds:0.0}",
                    $"{together.PeakMegabytes:N0}",
                    Ratio(together.Seconds / alone?.Seconds),
                    Ratio(together.Seconds / tenth?.Seconds),
                    Ratio(together.PeakMegabytes / tenth?.PeakMegabytes),
                ]);
                tenth = together;
            }
        }

        return Markdown.Table(
            ["Network", "Products", "Seconds", "Peak MB", "Time over alone", "Time over a tenth", "Memory over a tenth"],
            rows);
    }

    private static string Ratio(double? ratio) => ratio is null ? "" : $"**{ratio:0.00}**";

    private static async Task<Command.Outcome> ReplenishAsync(int products, int stores, bool hasSupplier)
    {
        var folder = Directory.CreateTempSubdirectory("supplychain-");
        string PathOf(string file) => Path.Combine(folder.FullName, file);
        try
        {
            WriteSalesAndStock(PathOf("sales.csv"), PathOf("stock.csv"), products, stores);
            await File.WriteAllTextAsync(
                PathOf("settings.json"), Settings(products * stores, stores > 1, hasSupplier).ToJsonString());
            var outcome = await Command.SupplychainAsync(
                "replenish",
                PathOf("sales.csv"),
                "--settings",
                PathOf("settings.json"),
                "--stock",
                PathOf("stock.csv"),
                "--effort",
                "0.2");
            return outcome.Json["products"]!.AsArray().Count == products
                ? outcome
                : throw new InvalidOperationException($"Products were skipped: {outcome.Json["skipped"]![0]}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The supplier's figures grow with its products, so that they matter at every size.</summary>
    private static JsonObject Settings(int series, bool hasWarehouse, bool hasSupplier)
    {
        var settings = new JsonObject
        {
            ["stores"] = JsonNode.Parse("""{ "leadTime": 1, "orderCost": 2, "holdingCost": 0.2, "backorderCost": 4 }"""),
        };
        if (hasWarehouse)
            settings["warehouse"] = JsonNode.Parse("""{ "leadTime": 2, "orderCost": 5, "holdingCost": 0.1 }""");
        settings[hasWarehouse ? "warehouse" : "stores"]!["unitCost"] = 10;
        if (!hasSupplier)
            return settings;

        settings["overrides"] = new JsonArray(new JsonObject { ["supplier"] = "generated" });
        settings["suppliers"] = new JsonArray(new JsonObject
        {
            ["id"] = "generated",
            ["orderCost"] = 5 * series,
            ["minimumValue"] = 100 * series,
            ["budget"] = 250 * series,
        });
        return settings;
    }

    private static void WriteSalesAndStock(string salesPath, string stockPath, int products, int stores)
    {
        var random = new Random(17);
        using StreamWriter sales = new(salesPath), stock = new(stockPath);
        var weeks = Enumerable.Range(0, Weeks).Select(week => new DateOnly(2023, 1, 2).AddDays(7 * week)).ToList();
        sales.WriteLine($"product,store,{string.Join(',', weeks.Select(week => $"{week:yyyy-MM-dd}"))}");
        stock.WriteLine("product,location,on hand");
        for (var product = 0; product < products; product++)
        {
            double[] means = [.. Enumerable.Range(0, stores).Select(_ => Math.Exp(3 * random.NextDouble()))];
            foreach (var (store, mean) in means.Index())
            {
                sales.WriteLine($"P{product},S{store},{string.Join(',', weeks.Select(_ => Poisson.Sample(random, mean)))}");
                stock.WriteLine($"P{product},S{store},{3 * mean * random.NextDouble():0}");
            }

            if (stores > 1)
                stock.WriteLine($"P{product},warehouse,{4 * means.Sum() * random.NextDouble():0}");
        }
    }
}
