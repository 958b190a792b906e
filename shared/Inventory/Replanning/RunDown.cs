using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Search;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// Limits the positions of a product that ends. What is left after its last period is written off, so a position is worth
/// raising only to the newsvendor's quantile of all the demand that is still to come.
/// </summary>
/// <param name="costed">With a shortage cost at every store.</param>
/// <param name="lastPeriods">By store, with today's as 0. Null if it has no end.</param>
internal sealed class RunDown(Horizon horizon, Network costed, IReadOnlyList<int?> lastPeriods)
{
    private readonly bool isInSight = lastPeriods.Any(last => last < horizon.Length);

    /// <summary>A period's pairs, within the limits.</summary>
    public Point Limited(int period, Point pairs)
    {
        if (!isInSight)
            return pairs;
        double[] values = [.. pairs.Values];
        for (var location = 0; location < pairs.Locations; location++)
        {
            if (HighestPosition(location, period) is not { } highest)
                continue;
            values[2 * location + 1] = Math.Min(values[2 * location + 1], highest);
            values[2 * location] = Math.Min(values[2 * location], values[2 * location + 1] - 1);
        }
        return new Point(values, pairs.Locations);
    }

    /// <summary>
    /// Today's quantity within the limit, and nothing if a pack or a minimum order would mostly be written off.
    /// </summary>
    public int Limited(int location, int position, int quantity)
    {
        if (quantity == 0 || HighestPosition(location, 0) is not { } highest || position + quantity <= highest)
            return quantity;
        var need = Point.Round(highest) - position;
        if (need <= 0)
            return 0;
        var rounded = Math.Min(quantity, costed.TermsAt(location).OrderFor(need));
        var (shortage, leftover) = CostsAt(location);
        return position < 0 || need * shortage >= (rounded - need) * leftover ? rounded : 0;
    }

    /// <summary>The most that is worth ordering today.</summary>
    public int Room(int location, int position) => HighestPosition(location, 0) is { } highest
        ? Math.Max(0, Point.Round(highest) - position)
        : int.MaxValue;

    /// <summary>Null while the end is out of sight. An order that would come too late only serves backorders.</summary>
    private double? HighestPosition(int location, int period)
    {
        var stores = StoresOf(location);
        if (!stores.All(store => lastPeriods[store] < horizon.Length))
            return null;
        var toWarehouse = location == 0 ? costed.Warehouse.LeadTime : 0;
        if (stores.All(store => period + toWarehouse + costed.Stores[store].Terms.LeadTime > lastPeriods[store]))
            return 0;

        var remaining = stores.Select(store => horizon.DemandOver(store, period, horizon.Length)).ToList();
        var variance = StoreCorrelation.TotalVariance(
            remaining.Select(demand => Math.Sqrt(demand.Variance)), costed.Correlation);
        var (shortage, leftover) = CostsAt(location);
        var total = new CountDistribution(remaining.Sum(demand => demand.Mean), variance);
        return total.Quantile(shortage / (shortage + leftover));
    }

    /// <summary>
    /// What a unit too few costs, and a unit too many. What the warehouse has bought is spent, shipped or not.
    /// </summary>
    private (double Shortage, double Leftover) CostsAt(int location)
    {
        var shortage = StoresOf(location).Average(store => costed.FullTerms(costed.Stores[store]).BackorderCost);
        var terms = location == 0 ? costed.Warehouse : costed.FullTerms(costed.Stores[location - 1]);
        return (shortage, Math.Max(terms.UnitCost + terms.HoldingCost, 1e-4 * shortage));
    }

    private IEnumerable<int> StoresOf(int location) =>
        location == 0 ? Enumerable.Range(0, costed.Stores.Count) : [location - 1];
}
