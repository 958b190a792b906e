using System.Diagnostics;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.Benchmarks.Services;

/// <summary>Whether the pages answer as fast with ten times the products.</summary>
internal sealed class PagesBenchmark : IBenchmark
{
    private const int Few = 1_000, Many = 10_000, WarmUps = 5, Runs = 21;

    private static readonly string[] AroundTheOrders = ["/ui/products?limit=1", "/api/uploads?limit=5"];

    /// <summary>What each page asks for as it opens, apart from settings and a product's charts.</summary>
    private static readonly (string Name, string[] Requests)[] Pages =
    [
        ("Today, by supplier", ["/ui/orders?by=supplier&limit=50", .. AroundTheOrders]),
        ("Today, one store", ["/ui/orders?by=store&group=S1&limit=50", .. AroundTheOrders]),
        ("Needs attention", ["/api/alerts?limit=50"]),
        ("Products", ["/ui/products?limit=50"]),
        ("Products, class A by cost", ["/ui/products?abc=A&sort=-cost&limit=50"]),
        ("A product", [$"/ui/product?id={GeneratedCatalog.NameOf(1)}"]),
        ("Stores", ["/ui/stores?limit=50"]),
        ("A store, by cover", ["/ui/store?id=S1&sort=cover&limit=50"]),
        ("Summary", ["/ui/summary"]),
        ("`GET /api/orders`", ["/api/orders"]),
    ];

    public string Name => "pages";

    public async Task<string> RunAsync()
    {
        var catalog = await GeneratedCatalog.PlanAsync();
        var (few, many) = (await MeasureAsync(catalog, Few), await MeasureAsync(catalog, Many));
        var rows = Pages.Select((page, i) =>
            new[] { page.Name, $"{few.Pages[i]:F1}", $"{many.Pages[i]:F1}", $"**{many.Pages[i] / few.Pages[i]:F1}**" });
        return Markdown.Table(["Page", $"{Few:N0} products, ms", $"{Many:N0} products, ms", "Ratio"], rows)
            + $"\n\nMedians of {Runs}. The first list after a start fills the index, which took {few.First / 1e3:F1} s and "
            + $"{many.First / 1e3:F1} s.\nAt the end the process held {few.Megabytes:F0} MB and {many.Megabytes:F0} MB.";
    }

    private static async Task<Times> MeasureAsync(GeneratedCatalog catalog, int products)
    {
        using var platform = new EmbeddedPlatform();
        await catalog.WriteAsync(platform.DataFolder, products);
        await platform.StartAsync();

        var first = await TimeAsync(platform.Api, Pages[0].Requests);
        if ((int)(await platform.Api.GetAsync("/ui/summary"))["counted"]! != products)
            throw new InvalidOperationException("Not every generated product has orders.");
        var medians = new List<double>();
        foreach (var (_, requests) in Pages)
        {
            var times = new List<double>();
            for (var run = 0; run < WarmUps + Runs; run++)
                times.Add(await TimeAsync(platform.Api, requests));
            medians.Add(times.Skip(WarmUps).Order().ElementAt(Runs / 2));
        }
        using var process = Process.GetProcessById(platform.Server.Process.Id);
        return new Times(first, medians, process.WorkingSet64 / 1e6);
    }

    /// <returns>Milliseconds, for the requests one after another.</returns>
    private static async Task<double> TimeAsync(GatewayClient api, string[] requests)
    {
        var clock = Stopwatch.StartNew();
        foreach (var request in requests)
            await api.Http.GetByteArrayAsync(request);
        return clock.Elapsed.TotalMilliseconds;
    }

    private sealed record Times(double First, IReadOnlyList<double> Pages, double Megabytes);
}
