using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Inventory.Tests.Search;

public class UnmovedPairsTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void When_one_stores_demand_doubles_most_others_keep_their_pairs_at_almost_no_cost(bool hasWarehouse)
    {
        Network With(Func<int, double> mean) => new(
            hasWarehouse ? new LocationTerms(2, 50, 0.05) : LocationTerms.NoWarehouse,
            Enumerable.Range(0, 10).Select(
                store => new Store(
                    $"S{store}", new(1, 5, 0.1, 2), new NegativeBinomialDemand(mean(store), mean(store) / 3))));
        var options = new PlanOptions { Effort = 0.5 };
        var inForce = Planner.Optimize(With(_ => 100), options).Policy;
        var changed = With(store => store == 0 ? 200 : 98 + store / 2.0);

        var steadied = Replanner.Run(changed, inForce, options);
        var free = Replanner.Run(changed, inForce, options with { Margin = 0 }).Result;
        int Unmoved(Policy policy) => policy.Stores.Intersect(inForce.Stores).Count();

        Assert.True(steadied.Published);
        Assert.InRange(Unmoved(steadied.Result.Policy), 6, 9);
        Assert.InRange(Unmoved(free.Policy), 0, 4);
        Assert.InRange(steadied.Result.Report.Cost.Mean / free.Report.Cost.Mean, 0.995, 1.005);
    }
}
