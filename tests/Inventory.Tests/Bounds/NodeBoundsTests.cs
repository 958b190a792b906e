using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Bounds;

public class NodeBoundsTests
{
    private static readonly Network Classic = new ReferenceNetwork("classic-4").Network;

    [Fact]
    public void The_root_has_the_networks_own_bound()
    {
        var expected = LowerBounds.Compute(Classic).Bounds;

        Assert.Equal(expected["tunedPenalty"], NodeBounds.For(Classic)!.Proven(LevelRanges.All).Cost, 1e-6);
        Assert.Equal(expected["lagrangian"], NodeBounds.For(Classic, lagrangianOnly: true)!.Proven(LevelRanges.All).Cost, 0.05);
    }

    [Fact]
    public void No_policy_costs_less_than_the_proven_bound_for_its_warehouse_pair()
    {
        var raised = 0;
        TinyNetworks.Check(60, network =>
        {
            var bounds = NodeBounds.For(network)!;
            var root = bounds.Proven(LevelRanges.All);
            foreach (var (lower, higher) in new[] { (0, 0), (-3, 0), (0, 5), (4, 4), (-4, -4) })
            {
                var pair = new Levels(root.Levels[0].ReorderPoint + lower, root.Levels[0].OrderUpTo + higher);

                var node = bounds.Proven(LevelRanges.Exactly(pair), root);

                var cost = Simulator.Price(network, Policy.FromLocations(network, node.Levels), new SimulationOptions { Runs = 16, Periods = 2_000 }).Cost;
                Assert.Equal(pair, node.Levels[0]);
                Assert.InRange(node.Cost, root.Cost - 0.01, 1.005 * cost.Mean + 3 * cost.HalfWidth95 + 1e-6);
                raised += node.Cost > 1.02 * root.Cost ? 1 : 0;
            }
        });
        Assert.InRange(raised, 100, 300);
    }

    [Fact]
    public void Holding_a_store_raises_only_the_heuristic_bound()
    {
        var bounds = NodeBounds.For(Classic)!;
        var warehouse = new LevelRanges(300, 400, 700, 900);
        var proven = bounds.Proven(warehouse);

        var heuristic = bounds.Heuristic(warehouse, [new LevelRanges(400, 450, 600, 700), LevelRanges.All], proven);

        Assert.True(heuristic.Cost > 1.1 * proven.Cost);
        Assert.InRange(heuristic.Levels[1].ReorderPoint, 400, 450);
        Assert.Equal(proven.Cost, bounds.Proven(warehouse, heuristic).Cost);
    }

    [Fact]
    public void A_warehouse_that_rounds_its_orders_is_not_held_to_its_pair()
    {
        var bounds = NodeBounds.For(new Network(Classic.Warehouse with { MinimumOrder = 450 }, Classic.Stores, Classic.CostBasis))!;

        Assert.Equal(bounds.Proven(LevelRanges.All).Cost, bounds.Proven(LevelRanges.Exactly(new Levels(380, 381))).Cost);
    }

    [Fact]
    public void A_node_with_no_pair_in_it_is_infinitely_dear() =>
        Assert.Equal(double.PositiveInfinity, NodeBounds.For(Classic)!.Proven(new LevelRanges(500, 600, 400, 500)).Cost);
}
