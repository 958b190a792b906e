using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

/// <summary>
/// Seeded chains, whose facts reach the platform by a random mix of routes, in a random order and twice over.
/// </summary>
public sealed class SameFactsTests : OwnPlatform
{
    private const int Founded = 56, Weeks = 64;

    private const string WithWarehouse = """
        { "warehouse": { "leadTime": 1, "orderCost": 8, "holdingCost": 0.05 },
          "stores": { "leadTime": 1, "orderCost": 1, "holdingCost": 0.2, "backorderCost": 4 } }
        """;

    private static readonly string[] Stores = ["2", "10"];

    [Theory]
    [InlineData(1, 2, 30, WithWarehouse)]
    [InlineData(2, 6, 2, Direct)]
    // More products than are learned from in every round.
    [InlineData(3, 14, 2, Direct)]
    [InlineData(4, 14, 40, Direct)]
    public async Task Files_uploads_and_shuffled_events_give_the_same_forecast_and_orders(
        int seed, int products, int level, string settings)
    {
        var random = new Random(seed);
        var ids = Enumerable.Range(1, products).Select(product => $"p{product}").ToList();
        string[] locations = settings == Direct ? Stores : ["warehouse", .. Stores];
        var rows = (
            from product in ids
            from store in Stores
            from week in Enumerable.Range(0, Weeks)
            let units = (int)(
                level * (1.2 + Math.Sin(week * Math.PI / 26) / 2) * (level > 5 ? 0.7 + (0.6 * random.NextDouble()) : 1.6 * random.NextDouble()))
            where units > 0
            select new Row(product, store, week, units)).ToList();
        var counts = ids.ToDictionary(
            id => id, _ => locations.Select(location => (location, random.Next(3 * level))).ToArray());
        var (planned, replenished) = ByFile(rows, counts, settings);

        await Platform.UploadAsync("add", ("sales", Csv(rows.Where(row => row.Week < Founded))), ("settings", settings));
        var deliveries = rows.Where(row => row.Week >= Founded)
            .GroupBy(row => row.Week % 4 == 1 ? $"{row.Week}" : $"{row.Week} {row.Product}")
            .SelectMany(part => Deliveries([.. part], part.Key, random))
            .Concat(ids.Select(id => Posting("stock-updates", Stock(id, "count", Weeks, counts[id]))))
            .ToList();
        Func<Task<Reply>>[] shuffled = [.. deliveries, .. deliveries];
        random.Shuffle(shuffled);
        foreach (var deliver in shuffled)
            (await deliver()).Succeeded();

        await Platform.IdleAsync(relearned: true);
        foreach (var (plan, expected) in planned.Zip(replenished))
        {
            var id = (string)plan["product"]!;
            var orders = await Platform.GetAsync($"/api/products/{id}/orders");
            Assert.Equal(plan["network"], await Platform.NetworkAsync(id), JsonNode.DeepEquals);
            Assert.Equal(Lines(expected), Lines(orders));
        }
        Assert.Equal(products, replenished.Count);
        Assert.Contains(replenished, product => product["stores"].Values("quantity").Any(quantity => quantity != "0"));
    }

    private static List<string> Lines(JsonNode orders) =>
    [
        .. orders["stores"].Items().Prepend(orders["warehouse"]).OfType<JsonNode>()
            .Select(line => $"{line["id"]} {line["quantity"]} {line["reorderPoint"]} {line["reason"]!.ToJsonString()}"),
    ];

    /// <summary>A week of all products comes as a file, and a week of one as totals or as single sales.</summary>
    private IEnumerable<Func<Task<Reply>>> Deliveries(List<Row> rows, string id, Random random)
    {
        if (!id.Contains(' '))
            return [() => Platform.TryUploadAsync("add", ("sales", Csv(rows)))];
        if (random.Next(2) == 0)
            return [Posting("demand-updates", Totals(id, rows))];

        JsonNode Sale(Row row, int day, int units) => new JsonObject
        {
            ["eventId"] = $"{id} {row.Store} {day}",
            ["product"] = row.Product,
            ["lines"] = new JsonArray(
                new JsonObject { ["store"] = row.Store, ["time"] = $"{Monday(row.Week).AddDays(day):yyyy-MM-dd}T10:00:00", ["units"] = units }),
        };
        return
        [
            .. rows.SelectMany(
                row =>
                    (JsonNode[])[Sale(row, 0, row.Units!.Value + 1), Sale(row, 6, -1)]).Select(sale =>
                        Posting("sales", sale)),
        ];
    }

    private Func<Task<Reply>> Posting(string channel, JsonNode body) => () => Platform.PostAsync($"/api/{channel}", body);

    private (List<JsonNode> Planned, List<JsonNode> Replenished) ByFile(
        List<Row> rows, Dictionary<string, (string Location, int OnHand)[]> counts, string settings)
    {
        string Saved(string name, string text)
        {
            File.WriteAllText(Path.Combine(Folder.Path, name), text);
            return Path.Combine(Folder.Path, name);
        }

        var lines = counts.SelectMany(
            product => product.Value.Select(count => $"{product.Key},{count.Location},{count.OnHand}\n"));
        string[] input = [Saved("sales.csv", Csv(rows)), "--settings", Saved("settings.json", settings)];
        var stock = Saved("stock.csv", "product,location,on hand\n" + string.Concat(lines));
        return (Samples.Command(["plan", .. input])["products"].Items(), Samples.Command(["replenish", .. input, "--stock", stock])["products"].Items());
    }
}
