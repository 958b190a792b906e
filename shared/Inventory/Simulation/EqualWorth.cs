using MathNet.Numerics.Distributions;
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
    public const int Steps = 12;

    /// <summary>The steps are evenly spaced in deviations of a normal demand.</summary>
    private const double FirstDeviation = -2, DeviationsPerStep = 0.5;

    /// <summary>By step and then store, from the highest worth to the lowest.</summary>
    public static IEnumerable<int[]> Positions(Network network)
    {
        network = FillRateTargets.WithFirstCosts(network);
        LocationTerms[] terms = [.. network.Stores.Select(network.FullTerms)];
        var highest = terms.Max(store => store.BackorderCost);
        var lowest = -terms.Min(store => store.HoldingCost);
        var periods = PeriodsBetweenDeliveries(network, terms);
        for (var step = 0; step < Steps; step++)
        {
            var worth = highest - (highest - lowest) * Normal.CDF(0, 1, FirstDeviation + step * DeviationsPerStep);
            yield return [.. network.Stores.Select((store, i) => PositionAt(worth, store, terms[i], periods))];
        }
    }

    /// <summary>The economic cycle of a delivery that goes straight on to all stores: how long scarce stock has to last.</summary>
    private static double PeriodsBetweenDeliveries(Network network, LocationTerms[] terms)
    {
        var orderCosts = network.Warehouse.OrderCost + terms.Sum(store => store.OrderCost);
        var holdingRate = network.Stores.Select((store, i) => terms[i].HoldingCost * store.Demand.Table.Mean).Sum();
        return NestedCycles.EconomicCycle(orderCosts, holdingRate);
    }

    /// <summary>F is a gamma with the mean and variance of demand over the lead time and any one of the periods after it.</summary>
    private static int PositionAt(double worth, Store store, LocationTerms terms, double periods)
    {
        var inStock = (terms.BackorderCost - worth) / (terms.BackorderCost + terms.HoldingCost);
        if (inStock is not > 0)
            return -Limits.Units;

        var demand = store.Demand.Table;
        var covered = terms.LeadTime + (periods + 1) / 2;
        var variance = demand.Sd * demand.Sd * covered + demand.Mean * demand.Mean * (periods * periods - 1) / 12;
        return Point.Round(DemandShape.Quantile(demand.Mean * covered, variance, Math.Min(inStock, 1 - 1e-9)));
    }
}
