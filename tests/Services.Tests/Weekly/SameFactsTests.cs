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
        await DeliverAsync(deliveries, random);

        await AssertSameAsync(planned, replenished);
        Assert.Equal(products, replenished.Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Drivers_adjustments_launches_and_ends_give_the_same_by_file_and_by_upload_or_events(bool byEvents)
    {
        var random = new Random(5);
        string[] ids = ["p1", "p2", "p3"];
        var prices = (
            from product in ids
            from week in Enumerable.Range(0, Weeks + 4)
            select (Product: product, Week: week, Price: random.Next(4) == 0 ? 3 : 4)).ToList();
        var rows = (
            from price in prices.Where(price => price.Week < Weeks)
            from store in Stores
            let units = (price.Price == 3 ? 70 : 30) * (price.Week % 13 == 0 ? 1.5 : 1) * (0.8 + (0.4 * random.NextDouble()))
            select new Row(price.Product, store, price.Week, (int)units)).ToList();
        var holidays = Enumerable.Range(0, 6).Select(quarter => 13 * quarter).ToList();
        var drivers = "product,week,price,holiday\n"
            + string.Concat(prices.Select(price => $"{price.Product},{Week(price.Week)},{price.Price},\n"))
            + string.Concat(holidays.Select(week => $",{Week(week)},,yes\n"));
        var adjustment = $$""" "from": "{{Week(Weeks - 2)}}", "until": "{{Week(Weeks + 1)}}", "factor": 1.5 """;
        var (end, start) = ($$""" "endsOn": "{{Week(Weeks + 2)}}" """, $$""" "startsOn": "{{Week(Weeks + 1)}}" """);
        var settings = $$"""
            { "adjustments": [{"product": "p1", {{adjustment}}}],
              "overrides": [{"product": "p2", {{end}}}, {"product": "new", {{start}}, "like": "p3"}], {{Direct[1..]}}
            """;
        var counts = ids.Append("new")
            .ToDictionary(id => id, _ => Stores.Select(store => (store, random.Next(60))).ToArray());
        var (planned, replenished) = ByFile(rows, counts, settings, drivers);

        List<Func<Task<Reply>>> deliveries =
            [.. counts.Select(count => Posting("stock-updates", Stock(count.Key, "count", Weeks, count.Value)))];
        if (byEvents)
        {
            await Platform.UploadAsync("add", ("sales", Csv(rows.Where(row => row.Week < Founded))), ("settings", Direct));
            await Platform.SayAsync(HttpMethod.Put, "new/life-cycle", $$"""{{{start}}, "likeProduct": "p3"}""");
            deliveries.AddRange(
            [
                () => Platform.PutAsync("/api/products/p2/life-cycle", $"{{{end}}}"),
                Posting("products/p1/adjustments", JsonNode.Parse($"{{{adjustment}}}")!),
                Driving(null, "holidays", holidays.Select(week => Plans.Value("holiday", week, true))),
                .. prices.Chunk(17).Select((some, index) => Driving(
                    some[0].Product, $"prices-{index}", some.Select(each => Plans.Value("price", each.Week, each.Price)))),
                .. rows.Where(row => row.Week >= Founded).GroupBy(row => row.Product)
                    .Select(own => Posting("demand-updates", Totals("weeks", own))),
            ]);
        }
        else
        {
            await Platform.UploadAsync("add", ("sales", Csv(rows)), ("settings", settings), ("drivers", drivers));
        }

        await DeliverAsync(deliveries, random);

        await AssertSameAsync(planned, replenished);
        Assert.Equal(4, replenished.Count);
        Assert.Contains("price", (await Platform.ForecastAsync("p1"))["effects"].Values("driver"));
    }

    [Fact]
    public async Task An_empty_shelf_gives_the_same_orders_by_file_and_by_events()
    {
        string[] ids = ["p1", "p2"];
        var rows = ids.SelectMany(id => Steady(id, 0, Weeks, Stores))
            .Select(row => row is { Product: "p1", Store: "2", Week: >= Founded } ? row with { Units = 0 } : row)
            .ToList();
        var counts = ids.ToDictionary(id => id, _ => Stores.Select(store => (store, 0)).ToArray());
        var (_, replenished) = ByFile(rows, counts, Direct);

        await Platform.UploadAsync("add", ("sales", Csv(rows)), ("settings", Direct));
        await DeliverAsync([.. ids.Select(id => Posting("stock-updates", Stock(id, "count", Weeks, counts[id])))], new(1));

        foreach (var (id, expected) in ids.Zip(replenished))
            Assert.Equal(Lines(expected), Lines(await Platform.GetAsync($"/api/products/{id}/orders")));
    }

    [Theory]
    [InlineData(false, 0, WithWarehouse)]
    [InlineData(true, 0, Direct)]
    [InlineData(false, 4_000, Direct)]
    [InlineData(true, 4_000, WithWarehouse)]
    public async Task Suppliers_give_the_same_orders_by_file_and_by_upload_or_events(bool byEvents, int budget, string terms)
    {
        var random = new Random(budget);
        string[] ids = ["a1", "a2", "b1", "b2", "c1", "d1"];
        string[] locations = terms == Direct ? Stores : ["warehouse", .. Stores];
        var rows = ids.SelectMany(id => Steady(id, 0, Weeks, Stores))
            .Select(row => row with { Units = random.Next(20, 40) })
            .ToList();
        var counts = ids.ToDictionary(id => id, _ => locations.Select(location => (location, random.Next(50))).ToArray());
        var settings = JsonNode.Parse($$"""
            { "suppliers": [{"id": "a", "orderCost": 120, "leadTimeProbabilities": [0, 0.7, 0.2, 0.1]},
                            {"id": "b", "minimumValue": 2500, "leadTimeDays": 10},
                            {"id": "c", "orderEvery": 2, "firstOrder": "{{Week(byEvents ? 0 : 1)}}", "loadSize": 90}],
              "overrides": [{{string.Join(", ", ids.Select(JointShop.Label))}}], {{terms[1..]}}
            """)!;
        settings[terms == Direct ? "stores" : "warehouse"]!["unitCost"] = 5;
        if (budget > 0)
            settings["budget"] = budget;
        var (planned, replenished) = ByFile(rows, counts, $"{settings}");

        var uploaded = rows.ToLookup(row => !byEvents || row.Week < Weeks - 2);
        await Platform.UploadAsync("add", ("sales", Csv(uploaded[true])), ("settings", $"{settings}"));
        var sales = uploaded[false].GroupBy(row => $"{row.Week} {row.Product}")
            .SelectMany(part => Deliveries([.. part], part.Key, random));
        var stock = ids.Select(id => Posting("stock-updates", Stock(id, "count", Weeks, counts[id])));
        await DeliverAsync([.. sales, .. stock], random);

        foreach (var (id, expected) in ids.Zip(replenished))
            Assert.Equal(Lines(expected), Lines(await Platform.GetAsync($"/api/products/{id}/orders")));
        Assert.Equal(ids, planned.Select(plan => $"{plan["product"]}"));
        var bought = replenished.SelectMany(product => product["stores"].Items().Append(product["warehouse"]));
        Assert.Contains(bought, line => line?["limit"] is not null);
    }

    /// <summary>Each of them twice, in a random order.</summary>
    private async Task DeliverAsync(List<Func<Task<Reply>>> deliveries, Random random)
    {
        Func<Task<Reply>>[] shuffled = [.. deliveries, .. deliveries];
        random.Shuffle(shuffled);
        foreach (var deliver in shuffled)
            (await deliver()).Succeeded();
        await Platform.IdleAsync(relearned: true);
    }

    private async Task AssertSameAsync(List<JsonNode> planned, List<JsonNode> replenished)
    {
        foreach (var (plan, expected) in planned.Zip(replenished))
        {
            var id = (string)plan["product"]!;
            var orders = await Platform.GetAsync($"/api/products/{id}/orders");
            Assert.Equal(plan["network"], await Platform.NetworkAsync(id), JsonNode.DeepEquals);
            Assert.Equal(Lines(expected), Lines(orders));
        }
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

    private Func<Task<Reply>> Driving(string? product, string eventId, IEnumerable<JsonObject> values) =>
        Posting("driver-updates", Plans.Update(product, eventId, values));

    private Func<Task<Reply>> Posting(string channel, JsonNode body) => () => Platform.PostAsync($"/api/{channel}", body);

    private (List<JsonNode> Planned, List<JsonNode> Replenished) ByFile(
        List<Row> rows, Dictionary<string, (string Location, int OnHand)[]> counts, string settings, string? drivers = null)
    {
        string Saved(string name, string text)
        {
            File.WriteAllText(Path.Combine(Folder.Path, name), text);
            return Path.Combine(Folder.Path, name);
        }

        var lines = counts.SelectMany(
            product => product.Value.Select(count => $"{product.Key},{count.Location},{count.OnHand}\n"));
        string[] input = [Saved("sales.csv", Csv(rows)), "--settings", Saved("settings.json", settings)];
        input = drivers is null ? input : [.. input, "--drivers", Saved("drivers.csv", drivers)];
        var stock = Saved("stock.csv", "product,location,on hand\n" + string.Concat(lines));
        return (Samples.Command(["plan", .. input])["products"].Items(), Samples.Command(["replenish", .. input, "--stock", stock])["products"].Items());
    }
}
