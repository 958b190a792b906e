using System.Text.Json;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Replanning;

public class ReplannerTests
{
    private static readonly Network Usual = Build.Retail(3, seed: 6);

    [Theory]
    [InlineData(PolicyRule.MinMax, 1.0, false)]
    [InlineData(PolicyRule.MinMax, 1.6, true)]
    [InlineData(PolicyRule.Best, 1.0, false)]
    [InlineData(PolicyRule.Best, 1.6, true)]
    public void The_stages_one_by_one_decide_as_they_do_in_a_row(PolicyRule rule, double volume, bool published)
    {
        var options = new PlanOptions { Rule = rule, Effort = 0.3 };
        var inForce = Replanner.Run(Usual, null, options).Result.Policy;
        var network = Build.Retail(3, seed: 6, volume);

        var bound = Replanner.Bound(network, options);
        var prices = Replanner.Price(network, Replanner.Levels(network, bound, inForce, options), bound, inForce, options);
        var decision = Replanner.Decide(network, prices, inForce, options);

        Assert.Equal(
            JsonSerializer.Serialize(Replanner.Run(network, inForce, options)), JsonSerializer.Serialize(decision));
        Assert.Equal((published, !published), (decision.Published, decision.Result.Policy.Equals(inForce)));
    }

    [Fact]
    public void A_policy_of_a_kind_that_the_rule_does_not_allow_is_replaced()
    {
        var options = new PlanOptions { Effort = 0.1 };
        var plain = Replanner.Run(Usual, null, options).Result.Policy;
        var capped = new Policy(plain.Warehouse with { MaximumOrder = 1_000_000 }, plain.Stores);

        Assert.All([capped, plain.ByNeed()], inForce => Assert.True(Replanner.Run(Usual, inForce, options).Published));
        Assert.False(Replanner.Run(Usual, capped, options with { SetByHand = capped }).Published);
    }

    [Fact]
    public void Totals_take_the_gap_from_the_products_that_have_a_bound()
    {
        var totals = PlanTotals.Of([(110, 150, 100), (40, 50, null)]);

        Assert.Equal((0.25, 1), (totals.Saving, totals.Unbounded));
        Assert.Equal(0.1, totals.Gap!.Value, 1e-12);
    }
}
