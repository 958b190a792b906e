using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>How long the tables of an exact solution get, estimated before any is built.</summary>
internal static class TableSizes
{
    /// <summary>The most positions in one order cycle that are solved exactly.</summary>
    public const int WidestCycle = 1 << 21;

    /// <summary>The most values in a table of demand over a lead time.</summary>
    private const int LongestDemand = 1 << 23;

    /// <summary>The width of a bell-shaped table, in standard deviations.</summary>
    private const int DeviationsKept = 13;

    /// <summary>About how many positions a good policy moves through: an order quantity, and the spread of lead-time demand.</summary>
    public static double PositionsInUse(LocationTerms terms, double mean, double sd)
    {
        var unitsPerCost = (terms.HoldingCost > 0 ? 1 / terms.HoldingCost : 0) + (terms.BackorderCost > 0 ? 1 / terms.BackorderCost : 0);
        var lot = terms.OrderCost > 0 && mean > 0 ? terms.OrderCost * unitsPerCost : 0;
        return Math.Min(lot, Math.Sqrt(2 * lot * mean)) + 3 * terms.SpreadOver(terms.MeanLeadTime + 1, mean, sd);
    }

    /// <summary>The stock on its way to the stores, which lies between the bends in their costs and any in the warehouse's own.</summary>
    public static double TransitSpan(Network network) => network.EchelonWarehouse.BackorderCost == -network.Warehouse.HoldingCost
        ? 0
        : network.Stores.Sum(store => store.Terms.MeanLeadTime * store.Demand.Table.Mean);

    /// <summary>Whether every store's demand over its own lead time fits in memory at once.</summary>
    public static bool StoresFit(Network network) => TransitSpan(network) + network.Stores.Sum(store =>
        store.Demand.Table.Probabilities.Length
        + DeviationsKept * store.Demand.Table.Sd * (Math.Sqrt(store.Terms.MeanLeadTime + 1) - 1)) <= 2 * LongestDemand;

    /// <summary>Whether the stores' total demand over so many periods fits in memory and in 32 bits.</summary>
    public static bool TotalFits(IReadOnlyList<DemandTable> stores, int periods, double correlation)
    {
        double mean = 0, variance = 0, sds = 0, widest = 0, widths = 0;
        foreach (var store in stores)
        {
            (mean, variance, sds) = (mean + store.Mean, variance + store.Sd * store.Sd, sds + store.Sd);
            (widest, widths) = (Math.Max(widest, store.Probabilities.Length), widths + store.Probabilities.Length);
        }
        var sd = Math.Sqrt((1 - correlation) * variance + correlation * sds * sds);
        var values = (correlation > 0 ? widths : widest) + DeviationsKept * sd * Math.Sqrt(periods - 1 + Math.Min(1, stores.Count - 1));
        return values <= LongestDemand && mean * periods <= Limits.Units;
    }
}
