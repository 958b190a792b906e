using System.Diagnostics;
using System.Globalization;
using Microsoft.Data.Sqlite;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.Benchmarks.Services;

/// <summary>What copies of the example's products cost each process and the store, scaled up to a million store-products.</summary>
internal sealed class PlatformSizingBenchmark : IBenchmark
{
    private const int Copies = 3, Weeks = 3, StoreProducts = 1_000_000;

    private readonly List<Sale> sales = [.. File.ReadLines(Repository.PathOf("examples/sales.csv")).Skip(1).Select(Sale.Parse)];

    public string Name => "platform-sizing";

    public async Task<string> RunAsync()
    {
        using var platform = new DistributedPlatform();
        await platform.StartAsync();
        await using var broker = new BrokerClient(platform.BrokerUrl);
        using var listener = new Listener(platform.Api);
        int[] copies = [.. Enumerable.Range(1, Copies)];

        // Unmeasured, while the compiler is still at work.
        await UploadAsync(platform.Api, listener, [0]);
        await UpdateAsync(platform.Api, broker, listener, [0]);

        var before = Usage.Of(platform);
        await UploadAsync(platform.Api, listener, copies);
        var uploaded = Usage.Of(platform);
        await UpdateAsync(platform.Api, broker, listener, copies);
        return Report(before, uploaded, Usage.Of(platform));
    }

    private string Report(Usage before, Usage uploaded, Usage updated)
    {
        var (products, series) = (Copies * sales.DistinctBy(sale => sale.Product).Count(), Copies * sales.DistinctBy(sale => (sale.Product, sale.Store)).Count());
        var scale = (double)StoreProducts / series;
        var processes = updated.Processes.Select((process, index) => (
            process.Name,
            First: (uploaded.Processes[index].Hours - before.Processes[index].Hours) * scale,
            Period: (process.Hours - uploaded.Processes[index].Hours) * scale / Weeks,
            process.Megabytes)).ToList();
        processes.Add(("**All**", processes.Sum(each => each.First), processes.Sum(each => each.Period), processes.Sum(each => each.Megabytes)));

        return $"Measured on {products} products with {series} store-products, and scaled to {products * scale:N0} products:\n\n"
            + Markdown.Table(
                ["Process", "First plan, core-hours", "One period's updates, core-hours", "Peak memory of one replica, MB"],
                processes.Select(each => (string[])[each.Name, $"{each.First:F1}", $"{each.Period:F1}", $"{each.Megabytes:F0}"]))
            + $"\n\nTo work through a period's updates within 4 hours takes **{Math.Ceiling(processes[^1].Period / 4)} cores**, and within one hour {Math.Ceiling(processes[^1].Period)}."
            + $" The store holds **{(uploaded.StoredBytes - before.StoredBytes) * scale / 1e9:F1} GB** after the first plan,"
            + $" and grows by **{(updated.StoredBytes - uploaded.StoredBytes) * scale / Weeks / 1e9:F1} GB** a period.";
    }

    private async Task UploadAsync(GatewayClient api, Listener listener, int[] copies)
    {
        var rows = copies.SelectMany(_ => sales, (copy, sale) => $"{sale.Product}-{copy},{sale.Store},{sale.Week:O},{sale.Units}");
        var settings = Samples.Read("examples/settings.json").AsObject();
        // They name the products, which have other names here.
        settings.Remove("overrides");
        foreach (var product in await api.UploadAsync(string.Join('\n', rows.Prepend("product,store,week,units")), settings.ToJsonString()))
            await listener.NamedAsync(product, "definition-1");
    }

    /// <summary>Each week sells what the same week sold a year before.</summary>
    private async Task UpdateAsync(GatewayClient api, BrokerClient broker, Listener listener, int[] copies)
    {
        var last = sales.Max(sale => sale.Week);
        foreach (var week in Enumerable.Range(1, Weeks).Select(ahead => last.AddDays(7 * ahead)))
        {
            var products = sales.Where(sale => sale.Week == week.AddDays(-364)).GroupBy(sale => sale.Product, sale => (sale.Store, sale.Units));
            await Task.WhenAll(products.SelectMany(_ => copies, async (product, copy) =>
            {
                var update = Events.Update($"{week:O}", $"{product.Key}-{copy}", $"{week:O}", product);
                await broker.PublishAsync(update);
                await listener.NamedAsync(update);
            }));
            await QuietAsync(api);
        }
    }

    /// <summary>Soon after a week's updates, the assortment is learned from again and its products get another round.</summary>
    private static async Task QuietAsync(GatewayClient api)
    {
        for (long before = -1, last = 0; last != before;)
        {
            await Task.Delay(TimeSpan.FromSeconds(6));
            (before, last) = (last, (long)(await api.GetAsync("/api/activity?limit=1"))[0]!["sequence"]!);
        }
    }

    private sealed record Sale(string Product, string Store, DateOnly Week, int Units)
    {
        public static Sale Parse(string row) => row.Split(',') is [var product, var store, var week, var units]
            ? new(product, store, DateOnly.Parse(week, CultureInfo.InvariantCulture), int.Parse(units, CultureInfo.InvariantCulture))
            : throw new FormatException(row);
    }

    private sealed record Usage(IReadOnlyList<(string Name, double Hours, double Megabytes)> Processes, long StoredBytes)
    {
        public static Usage Of(DistributedPlatform platform)
        {
            var broker = int.Parse(File.ReadAllText(platform.PathOf("rabbitmq/broker.pid")), CultureInfo.InvariantCulture);
            using var store = new SqliteConnection($"Data Source={Path.Combine(platform.DataFolder, "supplychain.db")};Pooling=False");
            using var size = new SqliteCommand("SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size", store);
            store.Open();
            return new([.. platform.Services.Select(service => Of(service.Name, service.Process.Id)), Of("RabbitMQ", broker)], (long)size.ExecuteScalar()!);
        }

        private static (string, double, double) Of(string name, int id)
        {
            using var process = Process.GetProcessById(id);
            return (name, process.TotalProcessorTime.TotalHours, process.PeakWorkingSet64 / 1e6);
        }
    }
}
