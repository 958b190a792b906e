using System.Net.Http.Json;
using SupplyChain.EndToEnd.Harness;
using SupplyChain.Storage;

namespace SupplyChain.Benchmarks.Services;

/// <summary>A few products are planned, with stock and orders. Their documents are copied under other names.</summary>
internal sealed class GeneratedCatalog
{
    public const int Models = 20, Stores = 5;

    private static readonly string[] Collections =
    [
        "gateway.product-definitions", "gateway.products", "gateway.policies", "gateway.orders", "gateway.projections",
        "forecast-update.forecasts",
    ];

    private readonly List<(string Collection, string Body)>[] documents = new List<(string, string)>[Models];

    public static string NameOf(int number) => $"product-{number:D6}";

    public static async Task<GeneratedCatalog> PlanAsync()
    {
        using var platform = new EmbeddedPlatform();
        await platform.StartAsync();
        for (var model = 0; model < Models; model++)
            await PlanAsync(platform.Api, model);

        var catalog = new GeneratedCatalog();
        using var store = new SqliteStore(platform.DataFolder);
        for (var model = 0; model < Models; model++)
        {
            catalog.documents[model] = [];
            foreach (var collection in Collections)
                catalog.documents[model].Add((collection, await SettledAsync(store, collection, KeyOf(model))));
        }
        return catalog;
    }

    public async Task WriteAsync(string folder, int products)
    {
        using var store = new SqliteStore(folder);
        foreach (var numbers in Enumerable.Range(0, products).Chunk(200))
        {
            await Task.WhenAll(
                from number in numbers
                from document in documents[number % Models]
                let body = document.Body.Replace(NameOf(number % Models), NameOf(number), StringComparison.Ordinal)
                select store.TryWriteAsync(document.Collection, new StoredDocument(KeyOf(number), 1, body)));
        }
    }

    private static string KeyOf(int number) => Key.Of("product", NameOf(number));

    /// <summary>Once it holds no unsent message, which every copy would send again.</summary>
    private static Task<string> SettledAsync(SqliteStore store, string collection, string key) => Wait.ForAsync(
        $"{key} in {collection}",
        async () => await store.GetAsync(collection, key) is { Due: null } document ? document.Body : null);

    /// <summary>Stores hold from nothing to 12 weeks of demand, so that there are orders and alerts.</summary>
    private static async Task PlanAsync(GatewayClient api, int model)
    {
        var (product, random) = (NameOf(model), new Random(model));
        double[] means = [.. Enumerable.Range(0, Stores).Select(_ => (double)random.Next(1, 20))];
        var network = Samples.Network(means);
        network["warehouse"]!["unitCost"] = 1 + model;
        await api.DefineProductAsync(product, network);

        var labels = new { products = new[] { product }, group = $"group-{model % 4}", supplier = $"supplier-{model % 5}" };
        (await api.Http.PostAsJsonAsync("/ui/products/edit", labels)).EnsureSuccessStatusCode();
        var locations = means
            .Select((mean, store) => new { location = $"S{store + 1}", onHand = (int)mean * random.Next(13) })
            .Append(new { location = "warehouse", onHand = (int)means.Sum() * random.Next(3) })
            .Select(count => model % 2 == 0 ? count : count with { onHand = count.onHand / 4 });
        var stock = new { eventId = "count", product, asOf = DateTimeOffset.UtcNow, locations };
        (await api.Http.PostAsJsonAsync("/api/stock-updates", stock)).EnsureSuccessStatusCode();
        await api.Feed.NamingAsync(product, "count");
    }
}
