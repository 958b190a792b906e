using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Search;

public class StandAloneTests
{
    private static readonly LocationTerms NoOrderCost = new(1, 0, 0.2, 1);

    [Fact]
    public void Of_equally_cheap_pairs_the_one_that_is_best_alone_is_chosen()
    {
        // With no lead time the warehouse's pair decides everything, so any store pair above it costs the same.
        var network = Build.Network(new LocationTerms(0, 0, 0.2), (NoOrderCost, new PoissonDemand(33)));
        var alone = SingleLocationPlanner.Optimize(NoOrderCost, new PoissonDemand(33)).Levels;
        Levels[] arbitrary = [alone, new(364, 480)];
        var trials = new TrialSource(network, new PlanOptions(), Policy.FromLocations(network, [alone, alone]))
            .Draw(Stage.Final, Rationing.Proportional);

        var chosen = StandAlonePairs.AtEqualCost(arbitrary, trials, default);

        Assert.Equal(alone.OrderUpTo, chosen[1].OrderUpTo);
        Assert.Equal(trials.RunCosts(arbitrary).Average(), trials.RunCosts(chosen).Average(), 1e-3);
    }

    [Fact]
    public void A_pair_is_said_to_stand_alone_exactly_if_it_costs_little_more_alone()
    {
        var (random, verdicts) = (new Random(8), new HashSet<bool>());
        for (var round = 0; round < 12; round++)
        {
            var terms = NoOrderCost with { OrderCost = round % 2 * 4, BackorderCost = random.Next(1, 6) };
            var demand = new NegativeBinomialDemand(random.Next(5, 400) is var mean ? mean : 0, Math.Sqrt(3 * mean));
            var network = Build.Network(new LocationTerms(2, round % 3 * 10, round < 6 ? 0.2 : 0.03), (terms, demand));

            var result = Planner.Optimize(network, new PlanOptions { Effort = 0.3 });

            var direct = new Network(LocationTerms.NoWarehouse, network.Stores);
            var excess = Simulator.Price(
                direct,
                Policy.ForDirectSupply(result.Policy.Stores)).Cost.Mean / SingleLocationPlanner.Optimize(terms,
                demand).Cost - 1;
            var standsAlone = Assert.Single(result.Pairs).StandsAlone;
            Assert.True(standsAlone ? excess < 0.06 : excess > 0.04, $"Round {round}: {excess:0.0%} dearer alone");
            verdicts.Add(standsAlone);
        }
        Assert.Equal(2, verdicts.Count);
    }

    [Theory]
    [InlineData(98, 101, 33, true)]
    [InlineData(0, 1, 0.2, true)]
    [InlineData(68, 101, 33, false)]
    [InlineData(-1, 0, 3, false)]
    public void A_pair_tops_up_if_nearly_every_period_takes_it_to_its_reorder_point(
        int reorderPoint, int orderUpTo, double mean, bool topsUp)
    {
        var network = Build.Network(Build.FreeWarehouse, (NoOrderCost, new PoissonDemand(mean)));

        Assert.Equal(topsUp, StorePair.Of(network, Build.Policy(network, (0, 1), (reorderPoint, orderUpTo)))[0].TopsUp);
    }
}
