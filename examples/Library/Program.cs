using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

var warehouse = new LocationTerms(LeadTime: 2, OrderCost: 200, HoldingCost: 0.1);
var store = new LocationTerms(LeadTime: 1, OrderCost: 25, HoldingCost: 0.2, BackorderCost: 4);
var network = new Network(warehouse, [
    new Store("Harbour", store, new NormalDemand(mean: 40, sd: 9)),
    new Store("Market", store, new PoissonDemand(mean: 64)),
]);

var result = Planner.Optimize(network);

Console.WriteLine($"warehouse: at {result.Policy.Warehouse.ReorderPoint}, order up to {result.Policy.Warehouse.OrderUpTo}");
foreach (var levels in result.Policy.Stores)
    Console.WriteLine($"{levels.Id}: at {levels.ReorderPoint}, order up to {levels.OrderUpTo}");
Console.WriteLine($"cost {result.Cost.Mean:F2} a period, saving {result.Saving:0.0%}, gap {result.Gap:0.0%}");
