using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// What each location had and lacked in each period of each run. Its sums are whole numbers, so they do not depend on
/// the vector width. Location 0 is the warehouse.
/// </summary>
internal sealed class StockRecord(Network network, DatedStock stock, int periods, int runs)
{
    private const double BandTail = 0.1;

    private readonly Cell[][] cells =
    [
        .. Enumerable.Range(0, network.Stores.Count + 1)
            .Select(_ => Enumerable.Range(0, periods).Select(_ => new Cell(runs)).ToArray()),
    ];

    /// <summary>Takes in one period of one vector's worth of runs.</summary>
    public void Add(int firstRun, int period, Tally tally, ReadOnlySpan<Vector<int>> demand)
    {
        var warehouse = cells[0][period];
        warehouse.Level += tally.Total(0, Measure.Stock) - tally.Total(0, Measure.Short);
        Keep(warehouse, 0, Measure.Detail);
        for (var location = 1; location < cells.Length; location++)
        {
            var (cell, lacking) = (cells[location][period], tally.Total(location, Measure.Short));
            var demanded = Vector.Sum(Vector.WidenLower(demand[location - 1]) + Vector.WidenUpper(demand[location - 1]));
            var sold = demanded - (network.LostSales ? lacking : 0);
            cell.Level += tally.Total(location, Measure.Stock) - (network.LostSales ? 0 : lacking);
            cell.Unserved += tally.Total(location, Measure.Detail);
            cell.Sold += sold;
            warehouse.Sold += sold;
            Keep(cell, location, Measure.Stock);
        }

        void Keep(Cell cell, int location, Measure onHand)
        {
            for (var lane = 0; lane < Vector<int>.Count; lane++)
                cell.OnHand[firstRun + lane] = (int)tally[location, onHand, lane];
        }
    }

    public StockProjection ToProjection()
    {
        ProjectedPeriod[][] locations = [.. cells.Select((_, location) => OfLocation(location))];
        var buyers = network.HasWarehouse ? locations[..1] : locations[1..];
        var total = Enumerable.Range(0, periods).Select(period => Summary(
            TotalOnHand(period),
            buyers.Sum(buyer => buyer[period].Deliveries),
            locations.Sum(location => location[period].Unserved)));
        return new StockProjection([.. total], network.HasWarehouse ? locations[0] : null, locations[1..]);
    }

    private static ProjectedPeriod Summary(int[] onHand, double deliveries, double unserved)
    {
        int[] sorted = [.. onHand];
        Array.Sort(sorted);
        var tail = (int)(BandTail * sorted.Length);
        return new ProjectedPeriod(sorted.Average(), sorted[tail], sorted[^(tail + 1)], deliveries, unserved);
    }

    /// <summary>What arrived is what was sold, plus the rise in the level.</summary>
    private ProjectedPeriod[] OfLocation(int location)
    {
        // The warehouse's level is the whole network's, which a store's open order joins when it starts to count.
        var joining = stock.Arrivals
            .Where(arrival => location == 0 && arrival.Location > 0)
            .ToLookup(arrival => arrival.CountsFrom, arrival => (long)arrival.Units);
        var level = (long)runs * (location == 0 ? stock.OnHand.Sum() : stock.OnHand[location]);
        var projected = new ProjectedPeriod[periods];
        foreach (var (period, cell) in cells[location].Index())
        {
            var arrived = cell.Sold + cell.Level - level - runs * joining[period].Sum();
            projected[period] = Summary(cell.OnHand, (double)arrived / runs, (double)cell.Unserved / runs);
            level = cell.Level;
        }
        return projected;
    }

    private int[] TotalOnHand(int period)
    {
        var total = new int[runs];
        foreach (var location in cells)
        {
            for (var run = 0; run < runs; run++)
                total[run] += location[period].OnHand[run];
        }
        return total;
    }

    /// <summary>One location in one period: its closing stock by run, and sums over the runs.</summary>
    private sealed class Cell(int runs)
    {
        public int[] OnHand { get; } = new int[runs];

        /// <summary>On hand less backorders; for the warehouse, the echelon level.</summary>
        public long Level { get; set; }

        /// <summary>With backorders, all demand. For the warehouse, that of all stores.</summary>
        public long Sold { get; set; }

        public long Unserved { get; set; }
    }
}
