using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Benchmarks;

/// <summary>Products that share an order cost, planned together and each as if it paid all of that cost alone.</summary>
internal sealed class SupplierBenchmark : IBenchmark
{
    private static readonly PlanOptions Options = new() { Threads = 1, Effort = 0.3 };

    public string Name => "suppliers";

    public Task<string> RunAsync()
    {
        var twelve = JsonInput.ReadFile(Repository.PathOf("tests/Reference/suppliers/twelve.json"), SupplierJson.Read).Group;
        (string, SupplierGroup)[] groups =
        [
            ("Twelve products, the reference", twelve),
            ("100 generated, one store", Generated(100, hasWarehouse: false)),
            ("1,000 generated, one store", Generated(1_000, hasWarehouse: false)),
            ("20 generated, a warehouse and 3 stores", Generated(20, hasWarehouse: true)),
        ];

        // So that no row is timed on code that is still being compiled.
        Measure(groups[1]);
        return Task.FromResult(Markdown.Table(
            ["Products", "Every", "Together", "Each alone", "Gap", "Processor seconds", "Over each alone"],
            [.. groups.Select(Measure)]));
    }

    private static string[] Measure((string Label, SupplierGroup Group) test)
    {
        var (label, group) = test;
        var (together, seconds) = Timing.OnProcessor(() => SupplierPlanner.Optimize(group, Options));
        var networks = group.Products.Select(product => product.Network.WithTerms((terms, location) =>
            product.Network.Buyers.Contains(location)
                ? terms with { OrderCost = terms.OrderCost + group.OrderCost }
                : terms));
        var (alone, secondsAlone) = Timing.OnProcessor(
            () => networks.Sum(network => Planner.Optimize(network, Options).Cost.Mean));
        return
        [
            label,
            $"{together.Interval}",
            $"{together.Cost.Mean:N2}",
            $"{alone:N2}",
            $"{together.Gap:0.0%}",
            $"{seconds:0.0}",
            $"**{seconds / secondsAlone:0.00}**",
        ];
    }

    /// <summary>The supplier's order cost grows with the products, so that sharing it matters at every size.</summary>
    private static SupplierGroup Generated(int products, bool hasWarehouse)
    {
        var random = new Random(17);
        Network Any()
        {
            var holding = 0.1 + 0.3 * random.NextDouble();
            var stores = Enumerable.Range(0, hasWarehouse ? 3 : 1).Select(
                store => new Store(
                    $"S{store}", new(1, 2, holding, 19 * holding), new PoissonDemand(Math.Exp(3 * random.NextDouble()))));
            return new Network(hasWarehouse ? new LocationTerms(2, 5, holding / 2) : LocationTerms.NoWarehouse, stores);
        }

        return new SupplierGroup(
            10 * products, Enumerable.Range(0, products).Select(i => new SupplierProduct($"P{i}", Any())));
    }
}
