using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Inventory.Tests.Search;

public class BranchAndBoundTests
{
    /// <summary>From a poor start, pruning by the stores' pairs can cut off the optimum, so those variants get some leeway.</summary>
    private static readonly (TreeSearchOptions Method, double Leeway)[] Methods =
    [
        (new(), 0),
        (new() { FromTextbook = true, Pruning = Pruning.ProvenOnly }, 0),
        (new() { FromTextbook = true }, 0.005),
        (TreeSearchOptions.AsPublished, 0.005),
    ];

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 2)]
    [InlineData(1, 3)]
    [InlineData(2, 4)]
    [InlineData(2, 5)]
    public void It_finds_the_optimum_of_a_full_enumeration(int stores, int seed)
    {
        var network = Tiny(stores, seed);
        var optimum = Enumerate(network, highestInWarehouse: stores == 1 ? 12 : 9, highestInStore: stores == 1 ? 8 : 4);

        foreach (var (method, leeway) in Methods.Where(variant => stores == 1 || variant.Method.Pruning != Pruning.ProvenOnly))
        {
            var result = Planner.Optimize(network, new PlanOptions { TreeSearch = method, Threads = 1 });

            // Different pairs can be the same policy in effect, such as an S that the warehouse can never fill, so costs are compared.
            var excess = Planner.Price(network, new Proposal(optimum, result.Policy), bound: null).Textbook.ExtraCost;
            Assert.True(excess.Mean <= excess.HalfWidth95 + leeway * result.Cost.Mean, $"{method} costs {excess} more.");
            Assert.True(result.Search is { Finished: true, Pruned: > 0, Simulated: > 0 });
        }
    }

    [Fact]
    public void Without_the_heuristic_nothing_is_pruned_by_it()
    {
        var search = Planner.Optimize(Tiny(1, seed: 1), new PlanOptions { TreeSearch = new() { Pruning = Pruning.ProvenOnly } }).Search!;
        Assert.Equal((0, true), (search.PrunedByHeuristic, search.WarehouseRangeProven));
    }

    [Fact]
    public void When_the_time_is_up_it_answers_with_the_best_policy_so_far()
    {
        using var timeUp = new CancellationTokenSource();
        var reports = 0;
        var options = new PlanOptions
        {
            TreeSearch = TreeSearchOptions.AsPublished,
            TimeUp = timeUp.Token,
            Progress = new Listener(_ =>
            {
                if (++reports == 2)
                    timeUp.Cancel();
            }),
        };

        var result = Planner.Optimize(new ReferenceNetwork("classic-1").Network, options);

        Assert.Equal((false, 2_048), (result.Search!.Finished, result.Search.Nodes));
        Assert.True(result.Saving > 0.01);
    }

    [Fact]
    public void With_no_time_at_all_there_is_still_an_answer()
    {
        var result = Planner.Optimize(Build.Retail(5, seed: 1), new PlanOptions { TreeSearch = new(), TimeUp = new CancellationToken(true) });
        Assert.Equal((false, false), (result.Search!.Finished, result.Search.WarehouseRangeProven));
        Assert.True(result.Saving >= 0);
    }

    [Fact]
    public void A_network_without_a_bound_is_refused() => Assert.Equal(
        "method",
        Assert.Throws<InvalidInputException>(() => Planner.Optimize(Tiny(1, seed: 1).With(lostSales: true), new PlanOptions { TreeSearch = new() })).Place);

    private static Network Tiny(int stores, int seed)
    {
        var random = new Random(seed);
        (LocationTerms, DemandDistribution) Store()
        {
            var none = 0.3 + 0.3 * random.NextDouble();
            return (new(random.Next(2) * (2 - stores), 1 + 2 * random.NextDouble(), 1.5, 6 + 6 * random.NextDouble()), new TableDemand([none, 0.85 - none, 0.15]));
        }
        return Build.Network(new(random.Next(2), 3 + 4 * random.NextDouble(), 1), [.. Enumerable.Range(0, stores).Select(_ => Store())]);
    }

    /// <summary>Simulates every policy briefly, and the cheapest hundred at length, with no bound and no search.</summary>
    private static Policy Enumerate(Network network, int highestInWarehouse, int highestInStore)
    {
        static IEnumerable<Levels> Pairs(int highest) =>
            from orderUpTo in Enumerable.Range(0, highest + 1) from below in Enumerable.Range(1, orderUpTo + 1) select new Levels(orderUpTo - below, orderUpTo);
        Trials On(RunPlan plan) => new(network, Rationing.Proportional, new DemandSample(new DemandSampler(network), RandomStream.ForSearch(99), plan, 1), 1);

        var policies = network.Stores.Aggregate(
            Pairs(highestInWarehouse).Select(pair => new[] { pair }),
            (partial, _) => from start in partial from pair in Pairs(highestInStore) select (Levels[])[.. start, pair]);
        var (brief, lengthy) = (On(new RunPlan(16, 20, 400)), On(new RunPlan(32, 100, 10_000)));
        return Policy.FromLocations(network, policies.OrderBy(levels => brief.RunCosts(levels).Sum()).Take(100).MinBy(levels => lengthy.RunCosts(levels).Sum())!);
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
