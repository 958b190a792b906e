using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Optimizer;

namespace SupplyChain.Services.Tests.Decisions;

public sealed class PolicyDecisionTests
{
    private static readonly Policy Old = Levels(10), New = Levels(20);
    private static readonly LastDecision Last = new(Round: 4, Version: 2, Old);

    [Theory]
    [InlineData(5, 0.1, true)]
    [InlineData(1.2, 0.1, true)]
    [InlineData(1.2, 0.3, false)]
    [InlineData(0.9, 0, false)]
    [InlineData(-5, 0.1, false)]
    public void A_saving_must_clear_the_margin_by_more_than_its_error(double saving, double error, bool published)
    {
        var change = DecidePolicy.Decide(
            Last, Priced(round: 5, saving, error), new PlanOptions { Margin = 0.01 }, DateTimeOffset.UnixEpoch)!;

        var decided = Assert.IsType<PolicyDecided>(Assert.Single(change.Messages));
        Assert.Equal(new LastDecision(5, published ? 3 : 2, published ? New : Old), change.State);
        Assert.Equal((published, change.State.Version, change.State.InForce), (decided.Published, decided.Version, decided.Result.Policy));
    }

    [Theory]
    [InlineData(0.80, true)]
    [InlineData(0.945, false)]
    public void A_cheaper_policy_in_force_goes_if_it_misses_a_fill_rate_target(double fillRate, bool published)
    {
        var change = DecidePolicy.Decide(
            Last,
            Priced(round: 5, saving: -20, error: 0.1, fillRate),
            new PlanOptions { Margin = 0.01 },
            DateTimeOffset.UnixEpoch)!;

        Assert.Equal(published ? New : Old, change.State.InForce);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void A_repeated_or_overtaken_round_changes_nothing(long round) =>
        Assert.Null(
            DecidePolicy.Decide(
                Last,
                Priced(round, saving: 50, error: 0),
                new PlanOptions { Margin = 0.01 },
                DateTimeOffset.UnixEpoch));

    [Fact]
    public void A_proposal_that_beat_an_outdated_policy_is_priced_again()
    {
        var meanwhile = Last with { InForce = Levels(15) };

        var change = DecidePolicy.Decide(
            meanwhile,
            Priced(round: 5, saving: 50, error: 0),
            new PlanOptions { Margin = 0.01 },
            DateTimeOffset.UnixEpoch)!;

        var again = Assert.IsType<PolicyProposed>(Assert.Single(change.Messages));
        Assert.Equal((meanwhile, New, Levels(15)), (change.State, again.Proposal.Policy, again.InForce));
    }

    private static Policy Levels(int orderUpTo) => new(new(0, 2 * orderUpTo), [new("A", 0, orderUpTo)]);

    /// <summary>The policy in force costs 100, and the proposal meets the store's target of 95%.</summary>
    private static PolicyPriced Priced(long round, double saving, double error, double fillRateInForce = 0.95)
    {
        var network = new Network(new(1, 10, 0.1), [new("A", new(1, 2, 0.2) { FillRateTarget = 0.95 }, new PoissonDemand(5))]);
        var inForce = new Alternative(Old, new(100, 1), fillRateInForce, new(saving, error));
        return new PolicyPriced(
            new Round(Subject.Product("p"), round, [], []),
            new ProductForecast(network, new(), []),
            Old,
            Result(New, 100 - saving, 0.95) with { InForce = inForce },
            Result(Old, 100, fillRateInForce));

        PlanResult Result(Policy policy, double cost, double fillRate)
        {
            var store = new LocationReport("A", default, 0, 0, 0, fillRate);
            return new PlanResult(policy, new SimulationReport(new(cost, 1), default, fillRate, store, [store]), null, null, inForce);
        }
    }
}
