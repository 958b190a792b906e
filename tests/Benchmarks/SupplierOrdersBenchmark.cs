using SupplyChain.Files.Json;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>Deciding in each period whether to order, beside reviewing the same levels at a fixed interval.</summary>
internal sealed class SupplierOrdersBenchmark : IBenchmark
{
    private static readonly PlanOptions Options = new() { Threads = 1, Effort = 0.1 };

    public string Name => "supplier-orders";

    public Task<string> RunAsync()
    {
        var twelve = JsonInput.ReadFile(Repository.PathOf("tests/Reference/suppliers/twelve.json"), SupplierJson.Read).Group;
        var supplier = new Supplier("generated") { OrderCost = 60 };
        var shops = Enumerable.Range(1, 6).Select(size => Shop(2 * size)).ToList();
        var chains = Enumerable.Range(1, 4).Select(size => Build.Retail(stores: 3, seed: size));
        (string, Supplier, IEnumerable<Network>, int)[] cases =
        [
            ("Twelve products", supplier with { OrderCost = twelve.OrderCost }, twelve.Products.Select(each => each.Network), 600),
            ("Six slow movers", supplier, Enumerable.Range(1, 6).Select(size => Shop(0.03 * size)), 1_000),
            ("One product", supplier, [Shop(6)], 1_000),
            ("Four warehouses", supplier with { OrderCost = 400 }, chains, 400),
            ("Six, lost sales", supplier, shops.Select(shop => shop.With(lostSales: true)), 800),
            ("Six, a minimum value", supplier with { OrderCost = 0, MinimumValue = 1_400 }, shops, 800),
            ("Six, full trucks", supplier with { LoadSize = 150 }, shops, 800),
        ];
        return Task.FromResult(Markdown.Table(
            ["Products", "Every", "Periods", "Levels", "Decisions", "Decisions over levels", "Periods between orders", "Lower bound"],
            [.. cases.Select(Measure)]));
    }

    private static Network Shop(double mean) =>
        new(LocationTerms.NoWarehouse, [new Store("shop", new(1, 2, 0.2, 4) { UnitCost = 10 }, new PoissonDemand(mean))]);

    private static string[] Measure((string Label, Supplier Supplier, IEnumerable<Network> Networks, int Periods) test)
    {
        var loop = new WeeklyLoop(test.Supplier, test.Networks, Options);
        var (byLevels, (cost, orders)) = (loop.ByLevels(test.Periods), loop.ByDecisions(test.Periods));
        return
        [
            test.Label,
            $"{loop.Rhythm.Interval}",
            $"{test.Periods:N0}",
            $"{byLevels:N2}",
            $"{cost:N2}",
            $"**{cost / byLevels:0.000}**",
            $"{(double)orders.Count / orders.Count(order => order.Verdict == PurchaseVerdict.Order):0.0}",
            loop.Certificate is { LowerBound: { } bound } certificate ? $"{bound - certificate.Purchases:N2}" : "–",
        ];
    }
}
