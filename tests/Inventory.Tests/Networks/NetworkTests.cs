using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Networks;

public class NetworkTests
{
    private static readonly LocationTerms Warehouse = new(2, 50, 0.1);
    private static readonly LocationTerms Shop = new(1, 5, 0.2, 3);
    private static readonly Store One = new("A", Shop, new PoissonDemand(4));

    private static readonly Dictionary<string, Action> Faults = new()
    {
        ["stores: must list at least one"] = () => _ = new Network(Warehouse, []),
        ["stores[1].id: \"A\" is a duplicate of stores[0].id"] = () => _ = new Network(Warehouse, [One, One]),
        ["stores: lists 2,001 stores"] = () => _ = new Network(Warehouse, Enumerable.Range(0, 2_001).Select(i => One with { Id = $"{i}" })),
        ["warehouse.leadTime: must be at most 365"] = () => _ = new Network(Warehouse with { LeadTime = 366 }, [One]),
        ["warehouse.backorderCost: applies only"] = () => _ = new Network(Warehouse with { BackorderCost = 1 }, [One]),
        ["stores[0].holdingCost: must not be negative"] = () => With(Shop with { HoldingCost = -0.01 }),
        ["stores[0].orderCost: must be a finite number"] = () => With(Shop with { OrderCost = double.NaN }),
        ["stores[0].casePack: must be at least 1"] = () => With(Shop with { CasePack = 0 }),
        ["stores[0].fillRateTarget: must be from 0.5 to 0.999"] = () => With(Shop with { BackorderCost = 0, FillRateTarget = 95 }),
        ["stores[0].fillRateTarget: takes the place of backorderCost"] = () => With(Shop with { FillRateTarget = 0.9 }),
        ["correlation: must be at most 1"] = () => _ = new Network(Warehouse, [One], correlation: 1.1),
        ["lostSales: needs costBasis"] = () => _ = new Network(Warehouse, [One], CostBasis.Echelon, lostSales: true),
        ["stores[0].holdingCost: must be above 0"] = () => Planner.Check(With(Shop with { HoldingCost = 0 })),
        ["stores[0].backorderCost: must be above 0"] = () => Planner.Check(With(Shop with { BackorderCost = 0 })),
        ["warehouse.holdingCost: must be above 0"] = () => Planner.Check(new Network(Warehouse with { HoldingCost = 0 }, [One])),
        ["stores: the levels and the demand"] = () => Planner.Check(With(Shop with { OrderCost = 1e12, HoldingCost = 1e-9 })),
        ["stores[0].reorderPoint: must be below orderUpTo (5)"] = () => Build.Policy(With(Shop), (0, 9), (5, 5)),
        ["stores[0].id: the network has no store \"B\""] = () => new Policy(new(0, 9), [new("B", 0, 1)]).ByLocation(With(Shop)),
    };

    public static TheoryData<string> Messages => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void Invalid_input_is_refused_with_its_place_and_cause(string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(Faults[message]).Message);

    [Fact]
    public void A_policy_is_matched_to_the_stores_by_id_and_not_by_order()
    {
        var network = new Network(Warehouse, [One, One with { Id = "B" }]);
        Assert.Equal([new(0, 9), new(1, 2), new(3, 4)], new Policy(new(0, 9), [new("B", 3, 4), new("A", 1, 2)]).ByLocation(network));
    }

    private static Network With(LocationTerms store) => new(Warehouse, [One with { Terms = store }]);
}
