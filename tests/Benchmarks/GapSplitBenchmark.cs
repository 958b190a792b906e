using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Exact;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>How much of the gap is the bound's fault and how much the policy's, on networks small enough to solve exactly.</summary>
internal sealed class GapSplitBenchmark : IBenchmark
{
    public string Name => "gap-split";

    public Task<string> RunAsync() => Task.FromResult(Markdown.Table(
        ["network", "lower bound", "true optimum", "optimum over bound", "(s,S) over optimum", "by need over optimum"],
        Cases().AsParallel().AsOrdered().Select(Row)));

    private static string[] Row(Case small)
    {
        var (low, high) = ExactOptimum.Of(small.Network, new StateSpace(small.Network, small.Lowest, small.Highest, small.MostStock), 2e-4);
        var optimum = (low + high) / 2;
        var (proportional, byNeed) = (Plan(Rationing.Proportional), Plan(Rationing.ByNeed));
        var bound = proportional.LowerBound!.Value;
        return [small.Name, $"{bound:0.000}", $"{optimum:0.000}", Excess(optimum, bound), Excess(Price(proportional), optimum), Excess(Price(byNeed), optimum)];

        PlanResult Plan(Rationing rationing) => Planner.Optimize(small.Network, new PlanOptions { Rationing = rationing, Threads = 1 });

        double Price(PlanResult plan) =>
            Simulator.Price(small.Network, plan.Policy, new SimulationOptions { Seed = 2, Threads = 1, Periods = 200_000 }).Cost.Mean;
    }

    private static string Excess(double cost, double over) => $"{100 * (cost / over - 1):0.0}%";

    private static IEnumerable<Case> Cases()
    {
        yield return new("retail, 2 stores", Build.Network(
            new(1, 30, 0.1),
            (new(1, 4, 0.2, 4), new NegativeBinomialDemand(4, 2.4)),
            (new(1, 4, 0.25, 3), new NegativeBinomialDemand(3, 2.1))), -14, 40, 78);
        yield return new("same holding cost, 2 stores", Build.Network(
            new(1, 20, 0.1),
            (new(1, 2, 0.1, 3), new PoissonDemand(3)),
            (new(1, 2, 0.1, 4.5), new PoissonDemand(2))), -10, 45, 60);
        yield return new("slow, 2 stores", Build.Network(
            new(1, 15, 0.1),
            (new(2, 5, 0.22, 4.2), new NegativeBinomialDemand(1.2, 1.5)),
            (new(1, 5, 0.18, 5.4), new NegativeBinomialDemand(0.7, 1.1))), -14, 28, 38);
        yield return new("slow, 2 stores, lead time 2", Build.Network(
            new(2, 10, 0.1),
            (new(1, 3, 0.25, 4.2), new NegativeBinomialDemand(0.9, 1.1)),
            (new(1, 3, 0.2, 5.4), new NegativeBinomialDemand(0.6, 0.9))), -11, 15, 25);
        yield return new("slow, 3 stores", Build.Network(
            new(1, 15, 0.1),
            (new(1, 3, 0.25, 4.2), new NegativeBinomialDemand(0.9, 1.1)),
            (new(1, 3, 0.2, 5.4), new NegativeBinomialDemand(0.6, 0.9)),
            (new(1, 3, 0.2, 3), new NegativeBinomialDemand(0.5, 0.8))), -9, 14, 33);

        // The classic networks' costs, with demand and order costs at a tenth.
        foreach (var leadTime in new[] { 0, 1 })
        {
            var terms = new LocationTerms(leadTime, 50, 2, 10);
            Store[] stores = [new("S1", terms, new NormalDemand(8, 2)), new("S2", terms, new NormalDemand(6, 1.3))];
            yield return new($"classic, lead times {leadTime}", new Network(new(leadTime, 100, 1, 5), stores, CostBasis.Echelon), -18, 42, 70);
        }
    }

    /// <summary>A network, and the store positions and warehouse stock that its exact solution covers.</summary>
    private sealed record Case(string Name, Network Network, int Lowest, int Highest, int MostStock);
}
