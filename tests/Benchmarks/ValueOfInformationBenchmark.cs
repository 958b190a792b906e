using SupplyChain.Files.Seasons;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Benchmarks;

/// <summary>What a second order is worth in the example season, by information share and correlation.</summary>
internal sealed class ValueOfInformationBenchmark : IBenchmark
{
    private static readonly double[] Shares = [0, 0.2, 0.4, 0.6, 0.8, 1];
    private static readonly double[] Correlations = [-0.9, -0.5, 0, 0.2, 0.5, 0.9];

    public string Name => "value-of-information";

    public Task<string> RunAsync()
    {
        var example = SeasonJson.ReadFile(Repository.PathOf("examples/season.json"));
        return Task.FromResult(Markdown.Table(
            ["Correlation", .. Shares.Select(share => $"Share {share}"), "Single order's profit", "Value of substitution"],
            Correlations.Select(Row)));

        string[] Row(double correlation)
        {
            var plans = Shares.Select(share => SeasonPlanner.FirstOrder(new Season(example.Premium, example.Standard, correlation, share))).ToList();
            return [$"{correlation}", .. plans.Select(plan => $"{plan.ValueOfInformation:N0}"), $"{plans[0].SingleOrder.ExpectedProfit:N0}", $"{plans[0].ValueOfSubstitution:N0}"];
        }
    }
}
