namespace SupplyChain.Benchmarks;

/// <summary><c>supplychain plan</c> on each real sales history.</summary>
internal sealed class PlanBenchmark : IBenchmark
{
    public string Name => "plan";

    public async Task<string> RunAsync()
    {
        var rows = new List<string[]>();
        foreach (var set in new[] { "vn2", "orange-juice", "vending", "car-parts" })
        {
            var folder = Repository.PathOf($"../shared/data/{set}");
            var outcome = await Command.SupplychainAsync("plan", Path.Combine(folder, "sales.csv"), "--settings", Path.Combine(folder, "settings.json"));
            var products = outcome.Json["products"]!.AsArray().Select(product => product!).ToList();
            var bounded = products.Where(product => product["lowerBound"] is not null).ToList();
            var saving = 1 - products.Sum(product => (double)product["cost"]!["mean"]!) / products.Sum(product => (double)product["textbook"]!["cost"]!["mean"]!);
            var gap = bounded.Sum(product => (double)product["cost"]!["mean"]!) / bounded.Sum(product => (double)product["lowerBound"]!) - 1;
            rows.Add(
            [
                set, $"{products.Count:N0}", $"{outcome.Json["skipped"]!.AsArray().Count:N0}", $"{bounded.Count:N0}", $"{saving:0.0%}", $"{gap:0.0%}",
                $"{outcome.Seconds:0.0}", $"{outcome.PeakMegabytes:N0}",
            ]);
        }
        return Markdown.Table(["data", "products planned", "skipped", "with a bound", "saving", "gap", "seconds", "peak MB"], rows);
    }
}
