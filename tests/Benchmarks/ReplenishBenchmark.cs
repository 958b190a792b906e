using System.Text.Json.Nodes;

namespace SupplyChain.Benchmarks;

/// <summary>
/// <c>supplychain plan</c> and then <c>replenish</c> on each real sales history. The stock is generated from the plan.
/// </summary>
internal sealed class ReplenishBenchmark : IBenchmark
{
    public string Name => "replenish";

    public async Task<string> RunAsync()
    {
        List<string[]> rows = [];
        foreach (var set in new[] { "vn2", "orange-juice", "vending", "car-parts" })
            rows.Add(await MeasureAsync(set));
        return Markdown.Table(
            [
                "data", "products", "skipped", "saving", "gap", "plan: seconds", "peak MB", "replenish: saving", "gap",
                "time over plan's", "memory over plan's",
            ],
            rows);
    }

    private static async Task<string[]> MeasureAsync(string set)
    {
        var folder = Repository.PathOf($"../shared/data/{set}");
        string[] input = [Path.Combine(folder, "sales.csv"), "--settings", Path.Combine(folder, "settings.json")];
        var plan = await Command.SupplychainAsync(["plan", .. input]);
        var products = plan.Json["products"]!.AsArray();

        var stock = Path.Combine(Directory.CreateTempSubdirectory("supplychain-").FullName, "stock.csv");
        WriteStock(stock, products);
        var orders = await Command.SupplychainAsync(["replenish", .. input, "--stock", stock]);
        Directory.Delete(Path.GetDirectoryName(stock)!, recursive: true);
        if (orders.Json["products"]!.AsArray().Count != products.Count)
        {
            throw new InvalidOperationException(
                $"replenish skipped products of {set} that plan did not: {orders.Json["skipped"]}");
        }

        var (before, after) = (plan.Json["total"]!, orders.Json["total"]!);
        return
        [
            set, $"{products.Count:N0}", $"{plan.Json["skipped"]!.AsArray().Count:N0}",
            $"{(double)before["saving"]!:0.0%}", $"{(double?)before["gap"]:0.0%}", $"{plan.Seconds:0.0}",
            $"{plan.PeakMegabytes:N0}",
            $"{(double)after["saving"]!:0.0%}", $"{(double?)after["gap"]:0.0%}",
            $"{orders.Seconds / plan.Seconds:0.00}", $"{orders.PeakMegabytes / plan.PeakMegabytes:0.00}",
        ];
    }

    /// <summary>Each location has from none to twice its mean stock.</summary>
    private static void WriteStock(string path, JsonArray products)
    {
        var random = new Random(1);
        static string Quoted(JsonNode? id) => $"\"{((string)id!).Replace("\"", "\"\"")}\"";
        var rows =
            from product in products
            from location in product!["locations"]!.AsArray()
            select $"{Quoted(product!["product"])},{Quoted(location!["id"])},{2 * random.NextDouble() * (double)location!["onHand"]!:0}";
        File.WriteAllLines(path, rows.Prepend("product,location,on hand"));
    }
}
