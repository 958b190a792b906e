using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Tests.Exact;

namespace SupplyChain.Inventory.Tests.Bounds;

public class ExactOptimumTests
{
    [Fact]
    public void No_bound_is_above_the_true_optimum()
    {
        var (tuned, ratios) = (0, new List<double>());
        TinyNetworks.Check(150, network =>
        {
            var result = LowerBounds.Compute(network);

            var optimum = ExactOptimum.Of(network, new StateSpace(network, -8, 18, 18), 1e-4).High;

            Assert.InRange(result.LowerBound!.Value, 0, optimum + 1e-7);
            tuned += result.Bounds.ContainsKey("tunedPenalty") ? 1 : 0;
            ratios.Add(optimum > 1e-3 ? result.LowerBound.Value / optimum : 1);
        });

        // The check means little unless the bounds come close, and the tuned one is among them.
        Assert.InRange(ratios.Average(), 0.95, 1);
        Assert.InRange(tuned, 10, 150);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void One_store_with_free_shipments_meets_the_bound_as_Clark_and_Scarf_showed(int leadTime)
    {
        var store = new Store("only", new LocationTerms(1, 0, 1.5, 8) { UnitCost = 0.2 }, new TableDemand([0.3, 0.3, 0.2, 0.2]));
        var network = new Network(new LocationTerms(leadTime, 9, 0.5) { UnitCost = 1 }, [store]);

        var optimum = ExactOptimum.Of(network, new StateSpace(network, -10, 12, 20), 1e-7).High;

        Assert.Equal(optimum, LowerBounds.Compute(network).LowerBound!.Value, 1e-5);
    }
}
