using System.Globalization;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Benchmarks;

/// <summary>
/// Both rules on one store with lost sales, against Zipkin's optima and the best costs known for long lead times.
/// </summary>
internal sealed class LostSalesBenchmark : IBenchmark
{
    private const int LongestShort = 4;

    public string Name => "lost-sales";

    public Task<string> RunAsync()
    {
        var cases = File.ReadLines(Repository.PathOf("tests/Reference/lost-sales.csv")).Skip(1)
            .Select(line => line.Split(',')[..3].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .Select(cells => (LostSaleCost: cells[0], LeadTime: (int)cells[1], Best: cells[2]));
        return Task.FromResult(Markdown.Table(
            ["lead times", "cases", "min-max, mean", "worst", "best rule, mean", "worst"],
            [.. cases.GroupBy(each => each.LeadTime <= LongestShort).Select(group => Row([.. group]))]));
    }

    private static string[] Row(List<(double LostSaleCost, int LeadTime, double Best)> cases)
    {
        var excesses = Enum.GetValues<PolicyRule>()
            .Select(rule => cases.Select(each => Cost(each.LostSaleCost, each.LeadTime, rule) / each.Best - 1).ToList());
        return
        [
            $"{cases.Min(each => each.LeadTime)} to {cases.Max(each => each.LeadTime)}", $"{cases.Count}",
            .. excesses.SelectMany(excess => new[] { $"{excess.Average():0.00%}", $"{excess.Max():0.00%}" }),
        ];
    }

    private static double Cost(double lostSaleCost, int leadTime, PolicyRule rule)
    {
        var store = new Store("store", new LocationTerms(leadTime, 0, 1, lostSaleCost), new PoissonDemand(5));
        var network = new Network(LocationTerms.NoWarehouse, [store], lostSales: true);
        var policy = Planner.Optimize(network, new PlanOptions { Rule = rule }).Policy;
        return Simulator.Price(network, policy, new SimulationOptions { Periods = 100_000 }).Cost.Mean;
    }
}
