using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Prices a period for one unit of a store's position: the multiplier λ of the stock that the stores share.</summary>
internal readonly record struct PriceRange(double Lowest, double Highest)
{
    private const int ScanSteps = 4;
    private const int GoldenSteps = 11;

    /// <summary>The prices at which no store gains from endless stock or backorders, nor the warehouse from endless stock.</summary>
    public static PriceRange ForInducedPenalty(Network network) => new(
        Math.Max(0, -network.Stores.Min(store => network.EchelonTerms(store).HoldingCost)),
        Math.Min(network.Warehouse.HoldingCost, Shortage(network)));

    /// <summary>Without an induced penalty, the price must also keep the warehouse from gaining by endless backorders.</summary>
    public static PriceRange ForLagrangian(Network network)
    {
        var range = ForInducedPenalty(network);
        return range with { Lowest = Math.Max(range.Lowest, -network.EchelonWarehouse.BackorderCost) };
    }

    /// <summary>What a unit is worth in a deep shortage, which falls on the store where backorders are cheapest.</summary>
    public static double Shortage(Network network) => network.Stores.Min(store => network.EchelonTerms(store).BackorderCost);

    /// <summary>The price with the highest bound: a scan, since the bound need not be concave, and then a golden-section search.</summary>
    public double Maximize(Func<double, double> boundAt)
    {
        if (Lowest == Highest)
            return Lowest;

        var (best, highestBound) = (Lowest, double.NegativeInfinity);
        var spacing = (Highest - Lowest) / ScanSteps;
        for (var i = 0; i <= ScanSteps; i++)
            Try(i == ScanSteps ? Highest : Lowest + i * spacing);

        var (low, high) = (Math.Max(Lowest, best - spacing), Math.Min(Highest, best + spacing));
        for (var i = 0; i < GoldenSteps; i++)
        {
            var centre = best;
            var price = centre + 0.382 * ((high - centre > centre - low ? high : low) - centre);
            var (kept, dropped) = Try(price) ? (price, centre) : (centre, price);
            (low, high) = dropped < kept ? (dropped, high) : (low, dropped);
        }
        return best;

        bool Try(double price)
        {
            var bound = boundAt(price);
            if (bound <= highestBound)
                return false;
            (best, highestBound) = (price, bound);
            return true;
        }
    }
}
