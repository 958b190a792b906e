using System.Diagnostics;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Benchmarks;

/// <summary>How long a season's two orders take, on the reference seasons and on the edges that are hardest to solve.</summary>
internal sealed class SeasonSpeedBenchmark : IBenchmark
{
    public string Name => "season-speed";

    public Task<string> RunAsync()
    {
        var usual = Reference("independent");
        (string Name, Season Season)[] seasons =
        [
            ("independent", usual),
            ("negative-correlation", Reference("negative-correlation")),
            ("strong-signal", Reference("strong-signal")),
            ("independent, information share 1", new Season(usual.Premium, usual.Standard, usual.Correlation, 1)),
            ("independent, free returns", WithBoth(product => product with { ReturnPrice = product.FirstCost })),
            ("independent, sd equal to the mean", WithBoth(product => product with { Sd = product.Mean })),
        ];
        // One pass unmeasured, for the compiler to finish optimizing.
        foreach (var (_, season) in seasons)
            Measure(season);
        return Task.FromResult(
            Markdown.Table(["Season", "First order, ms", "Second order in the slowest region, ms"], seasons.Select(each => (string[])[each.Name, .. Measure(each.Season)]))
            + "\n\nMedians on one thread, in a warm process, without the simulation.");

        Season WithBoth(Func<SeasonProduct, SeasonProduct> change) => new(change(usual.Premium), change(usual.Standard), usual.Correlation, usual.InformationShare);
    }

    private static Season Reference(string name) => SeasonJson.ReadFile(Repository.PathOf($"tests/Reference/seasons/{name}.json"));

    private static string[] Measure(Season season)
    {
        var left = season.Forecast.WithVarianceShare(1 - season.InformationShare);
        double[] levels = [0.5, 1.05, 2];
        var updates = levels.SelectMany(premium => levels.Select(standard =>
            SeasonUpdate.FromForecast(left.Mean, left.Sd, new ProductPair(premium * left.Mean.Premium, standard * left.Mean.Standard))));
        return
        [
            $"{MedianMilliseconds(5, () => SeasonPlanner.FirstOrder(season)):F0}",
            $"{updates.Max(update => MedianMilliseconds(101, () => SeasonPlanner.SecondOrder(season, update))):F3}",
        ];
    }

    private static double MedianMilliseconds(int times, Action work) => Enumerable.Range(0, times)
        .Select(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            work();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        })
        .Order()
        .ElementAt(times / 2);
}
