using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>Prices direct supply with backorders by the renewal formula, in which there is no error.</summary>
internal sealed class ExactPricing : IPricing
{
    private readonly SimulationReport[] reports;

    /// <param name="policies">Each one's levels by location. <see cref="Applies"/> must hold.</param>
    public ExactPricing(Network network, IReadOnlyList<Levels[]> policies)
    {
        var byStore = network.Stores.Select((store, i) => Price(store, policies.Select(levels => levels[i + 1]))).ToList();
        reports = [.. policies.Select((_, policy) => Total(network, [.. byStore.Select(store => store[policy])]))];
    }

    public static bool Applies(Network network, IReadOnlyList<Levels[]> policies) =>
        network is { HasWarehouse: false, LostSales: false }
        && network.Stores.All(
            store => store.Terms is { RoundsOrders: false, HasRandomLeadTime: false, Reviews.IsEven: true }
                && TableSizes.TotalFits([store.Demand.Table], (int)Math.Ceiling(store.Terms.PeriodsCovered), 0))
        && policies.SelectMany(levels => levels).All(pair =>
            pair.MaximumOrder is null && (long)pair.OrderUpTo - pair.ReorderPoint <= TableSizes.WidestCycle);

    public SimulationReport Report(int policy) => reports[policy];

    public Estimate Difference(int policy, int beyond) => new(reports[policy].Cost.Mean - reports[beyond].Cost.Mean, 0);

    private static LocationReport[] Price(Store store, IEnumerable<Levels> pairs)
    {
        var (demand, interval) = (store.Demand.Table, store.Terms.Reviews.LongestGap);
        var untilFirstClose = demand.OverLeadTime(store.Terms, 1);
        var renewal = new RenewalDensity(demand.Over(interval));
        var stock = ReviewCycle.Costs(1, 0, demand, untilFirstClose, interval);
        var backorders = ReviewCycle.Costs(0, 1, demand, untilFirstClose, interval);
        var earlierBackorders = ReviewCycle.Costs(0, 1, demand, demand.OverLeadTime(store.Terms, 0), interval);
        return [.. pairs.Select(Report)];

        LocationReport Report(Levels pair)
        {
            double Mean(CostCurve curve, double perOrder = 0) =>
                Math.Max(
                    0,
                    renewal.StandsStill
                        ? curve[Math.Max(0, pair.OrderUpTo)]
                        : renewal.AverageCost(curve, perOrder, pair)) / interval;

            var (onHand, owed) = (Mean(stock), Mean(backorders));
            var orders = Mean(CostCurve.Nothing, perOrder: 1);
            var fillRate = Reports.FillRate(Math.Max(0, owed - Mean(earlierBackorders)), demand.Mean);
            return new LocationReport(
                store.Id,
                Reports.Split(store.Terms, onHand, owed, orders, demand.Mean),
                onHand,
                owed,
                orders,
                fillRate);
        }
    }

    private static SimulationReport Total(Network network, LocationReport[] stores)
    {
        var split = stores.Aggregate(default(CostSplit), (sum, store) => sum.Plus(store.CostSplit));
        double[] demand = [.. network.Stores.Select(store => store.Demand.Table.Mean)];
        var unserved = stores.Select((store, i) => (1 - store.FillRate!.Value) * demand[i]).Sum();
        var noWarehouse = new LocationReport("warehouse", default, 0, 0, 0, null);
        return new SimulationReport(
            new Estimate(split.Total, 0), split, Reports.FillRate(unserved, demand.Sum()), noWarehouse, stores)
        {
            HasWarehouse = false,
        };
    }
}
