using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Files.Tests;

/// <summary>A plan with made-up figures, for tests of what is written about one.</summary>
internal static class SamplePlan
{
    /// <summary>The warehouse has the pair (50, 120); the first store has (0, 13) and the second (-2, 22).</summary>
    public static ProductPlan Of(string product = "tea", string firstStore = "A", int casePack = 1)
    {
        var terms = new LocationTerms(1, 5, 0.2, 4) { CasePack = casePack };
        var network = new Network(new LocationTerms(2, 50, 0.1), [new(firstStore, terms, new PoissonDemand(3)), new("B", terms, new PoissonDemand(4.5))]);
        var policy = new Policy(new Levels(50, 120), [new(firstStore, 0, 13), new("B", -2, 22)]);
        var report = new SimulationReport(
            new Estimate(22, 0.5),
            new CostSplit(10, 4, 8, 0),
            0.95,
            new LocationReport("warehouse", new CostSplit(6, 0, 4, 0), 60, 0, 0.08, null),
            [new(firstStore, new CostSplit(1, 2, 2, 0), 5, 0.5, 0.4, 0.9), new("B", new CostSplit(3, 2, 2, 0), 15, 0.5, 0.4, 0.98)]);
        var textbook = new Alternative(policy, new Estimate(25, 0.5), 0.97, new Estimate(3, 0.1));
        return new ProductPlan(product, network, new PlanResult(policy, report, 20, null, textbook));
    }

    public static ProductPolicy Policy(this ProductPlan plan) => new(plan.Product, plan.Network, plan.Result.Policy);
}
