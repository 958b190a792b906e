using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// Starting policies in which the warehouse orders once for every few store orders and has little left over.
/// Each such pattern is its own basin, which a local search from another pattern does not reach.
/// </summary>
internal static class NestedCycles
{
    private const double LongestCycle = 1e6;

    public static IEnumerable<Point> Starts(Network network)
    {
        if (!network.HasWarehouse)
            yield break;

        var stores = network.Stores.Select(store => new StoreEconomics(network, store)).ToList();
        var warehouseRate = network.Warehouse.HoldingCost * stores.Sum(store => store.Mean);
        foreach (var shipments in new[] { 1, 2, 3, 4 })
        {
            var rate = warehouseRate + stores.Sum(store => store.EchelonHolding * store.Mean) / shipments;
            var orderCosts = network.Warehouse.OrderCost + shipments * stores.Sum(store => store.OrderCost);
            foreach (var cycle in WholeCycles(EconomicCycle(orderCosts, rate), network))
            {
                if (cycle >= shipments)
                    yield return Build(network, stores, cycle, _ => cycle / shipments, eager: false);
                if (shipments == 1)
                    yield return Build(network, stores, cycle, _ => cycle, eager: true);
            }
        }

        // Stores that differ may each want their own number of shipments.
        foreach (var cycle in WholeCycles(EconomicCycle(network.Warehouse.OrderCost, warehouseRate) * 1.1, network))
            yield return Build(network, stores, cycle, store => store.BestCycleWithin(cycle), eager: false);
    }

    public static double EconomicCycle(double orderCost, double holdingRate) =>
        holdingRate > 0 ? Math.Clamp(Math.Sqrt(2 * orderCost / holdingRate), 1, LongestCycle) : 1;

    /// <summary>Cycles near the best one that are whole numbers of the warehouse's reviews.</summary>
    private static IEnumerable<double> WholeCycles(double best, Network network)
    {
        var gap = network.Warehouse.Reviews.LongestGap;
        var reviews = Math.Max(1, Math.Round(best / gap));
        double[] near = best / gap > 12 ? [reviews] : [reviews - 1, reviews, reviews + 1];
        return near.Where(count => count >= 1).Select(count => count * gap);
    }

    /// <param name="eager">Whether stores ask early and for more than there is, so that each delivery goes straight out to them all.</param>
    private static Point Build(Network network, List<StoreEconomics> stores, double cycle, Func<StoreEconomics, double> cycleOf, bool eager)
    {
        var values = new double[2 * stores.Count + 2];
        var leadTime = network.Warehouse.MeanLeadTime;
        double mean = 0, atDelivery = 0;
        for (var i = 0; i < stores.Count; i++)
        {
            var (store, own) = (stores[i], Math.Max(cycleOf(stores[i]), stores[i].ReviewGap));
            var level = store.OrderUpTo(own);
            var extra = eager ? 2 * store.Sd * Math.Sqrt(leadTime) : 0;
            values[2 * i + 3] = level + extra;
            var periodsBelow = eager ? own / 2 : own - store.ReviewGap / 2;
            values[2 * i + 2] = Math.Min(level - periodsBelow * store.Mean + extra, level + extra - 1);
            mean += store.Mean;
            atDelivery += own <= cycle ? level + (cycle - own) * store.Mean : level - (own - cycle) / 2 * store.Mean;
        }
        values[1] = atDelivery + (leadTime + Math.Sqrt(network.Warehouse.LeadTimeVariance)) * mean;
        values[0] = values[1] - Math.Max(1, (cycle - network.Warehouse.Reviews.LongestGap / 2.0) * mean);
        return new Point(values);
    }

    private sealed class StoreEconomics(Network network, Store store)
    {
        private readonly LocationTerms terms = network.FullTerms(store);

        public double Mean => store.Demand.Table.Mean;

        public double Sd => store.Demand.Table.Sd;

        public double OrderCost => terms.OrderCost;

        public double ReviewGap => terms.Reviews.LongestGap;

        public double EchelonHolding => terms.HoldingCost - network.Warehouse.HoldingCost;

        /// <summary>The cheapest cycle for steady demand that fits into the warehouse's, or that spans several of them.</summary>
        public double BestCycleWithin(double cycle)
        {
            var alone = EconomicCycle(OrderCost, terms.HoldingCost * Mean);
            if (alone > 1.5 * cycle)
                return Math.Round(alone / cycle) * cycle;
            return EchelonHolding > 0
                ? cycle / Math.Clamp(Math.Round(cycle / EconomicCycle(OrderCost, EchelonHolding * Mean)), 1, cycle)
                : cycle;
        }

        /// <summary>The level at which, over a cycle, the chance of ending a period in stock is the critical ratio. Demand is taken as normal.</summary>
        public double OrderUpTo(double cycle)
        {
            var ratio = terms.BackorderCost / (terms.BackorderCost + terms.HoldingCost);
            var points = (int)Math.Min(Math.Ceiling(cycle), 12);
            var longest = terms.MeanLeadTime + Math.Ceiling(cycle);
            double low = 0, high = longest * Mean + 6 * terms.SpreadOver(longest, Mean, Sd);
            for (var halving = 0; halving < 12; halving++)
            {
                var (middle, inStock) = ((low + high) / 2, 0.0);
                for (var point = 0; point < points; point++)
                {
                    var periods = longest - point * Math.Ceiling(cycle) / points;
                    var spread = Math.Max(1e-9, terms.SpreadOver(periods, Mean, Sd));
                    inStock += Normal.CDF(periods * Mean, spread, middle) / points;
                }
                (low, high) = inStock < ratio ? (middle, high) : (low, middle);
            }
            return high;
        }
    }
}
