using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// Positions at which one more unit saves the same in every store. At a position y it saves b − (b + h)·F(y), with the
/// store's shortage cost b and holding cost h, where F is the distribution of the demand that the unit has to meet.
/// </summary>
internal static class EqualWorth
{
    /// <summary>
    /// Where stores are topped up in every period, shares are small and each unit counts, so the steps are finer.
    /// </summary>
    private const int UsualSteps = 12, FineSteps = 32;

    /// <summary>
    /// How far the steps reach from the critical ratio, in deviations of a normal demand, and the power that crowds
    /// them around it.
    /// </summary>
    private const double Below = 3.2, Above = 2.2, Crowding = 1.5;

    /// <summary>By step and then store, from the highest worth to the lowest.</summary>
    public static IEnumerable<int[]> Positions(Network network)
    {
        network = FillRateTargets.WithFirstCosts(network);
        LocationTerms[] terms = [.. network.Stores.Select(network.FullTerms)];
        var periods = PeriodsBetweenDeliveries(network, terms);
        Func<double, double>[] quantiles = [.. network.Stores.Select(store => QuantilesOfDemand(store, periods))];
        return Worths(terms, periods == 1 ? FineSteps : UsualSteps)
            .Select(worth => terms.Zip(quantiles, (store, quantile) => PositionAt(worth, store, quantile)).ToArray());
    }

    /// <summary>
    /// Stores mostly end near their critical ratio, where a unit is worth nothing, so the steps are finest there.
    /// </summary>
    private static IEnumerable<double> Worths(LocationTerms[] stores, int steps)
    {
        var highest = stores.Max(store => store.BackorderCost);
        var range = highest + stores.Min(store => store.HoldingCost);
        var usual = Normal.InvCDF(0, 1, range > 0 ? Math.Clamp(highest / range, 0.5, 0.98) : 0.5);
        for (var step = 0; step < steps; step++)
        {
            var place = 2.0 * step / (steps - 1) - 1;
            var deviations = usual + Math.Sign(place) * Math.Pow(Math.Abs(place), Crowding) * (place < 0 ? Below : Above);
            yield return highest - range * Normal.CDF(0, 1, deviations);
        }
    }

    /// <summary>
    /// The economic cycle of a delivery that goes straight on to all stores: how long scarce stock has to last.
    /// </summary>
    private static double PeriodsBetweenDeliveries(Network network, LocationTerms[] terms)
    {
        var orderCosts = network.Warehouse.OrderCost + terms.Sum(store => store.OrderCost);
        var holdingRate = network.Stores.Select((store, i) => terms[i].HoldingCost * store.Demand.Table.Mean).Sum();
        return NestedCycles.EconomicCycle(orderCosts, holdingRate);
    }

    /// <summary>
    /// The inverse of F, for demand over the lead time and any one of the periods after it. It is exact for a few units
    /// until the next period, where single units count, and otherwise that of a gamma with the same mean and variance.
    /// </summary>
    private static Func<double, double> QuantilesOfDemand(Store store, double periods)
    {
        const int FewUnits = 200;
        var (demand, leadTime) = (store.Demand.Table, store.Terms.LongestLeadTime);
        if (periods == 1 && (long)demand.Most * (leadTime + 1) <= FewUnits)
        {
            var exact = demand.OverLeadTime(store.Terms, 1).Quantiles;
            return probability => exact.At((uint)(probability * uint.MaxValue));
        }

        var covered = store.Terms.MeanLeadTime + (periods + 1) / 2;
        var variance = demand.Sd * demand.Sd * covered + demand.Mean * demand.Mean * (periods * periods - 1) / 12
            + demand.Mean * demand.Mean * store.Terms.LeadTimeVariance;
        return probability => DemandShape.Quantile(demand.Mean * covered, variance, probability);
    }

    private static int PositionAt(double worth, LocationTerms terms, Func<double, double> quantile)
    {
        var inStock = (terms.BackorderCost - worth) / (terms.BackorderCost + terms.HoldingCost);
        return inStock > 0 ? Point.Round(quantile(Math.Min(inStock, 1 - 1e-9))) : -Limits.Units;
    }
}
